// A Worker for the document in openapi/. "npm run api" builds routes.ts from that, and serves this on workerd.

import { createHandler, type MiddlewareContext } from "waytrie/fetch";
import { security } from "waytrie/openapi";
import { router } from "./routes.ts";

interface App {
  platform: [env: { API_TOKEN?: string }];
}

const teas = new Map([
  ["1", "Sencha"],
  ["2", "Assam"],
]);

function problem(status: number, error: string, headers: HeadersInit = {}): Response {
  return Response.json({ error }, { status, headers });
}

/** Digests are compared, so that the time taken tells nothing of the token. */
async function digestOf(text: string): Promise<string> {
  return new Uint8Array(
    await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)),
  ).join();
}

async function bearer({
  request,
  platform: [env],
}: MiddlewareContext<unknown, App>): Promise<true | Response> {
  const token = /^Bearer (.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token && env.API_TOKEN && (await digestOf(token)) === (await digestOf(env.API_TOKEN)))
    return true;
  return problem(401, "Send a valid bearer token.", { "www-authenticate": "Bearer" });
}

export default {
  fetch: createHandler(router, {
    pipelines: { security: [security({ bearer })] },
    handlers: {
      listTeas: ({ path }) =>
        Response.json([...teas].map(([id, name]) => ({ name, href: path("showTea", { id }) }))),
      showTea: ({ params, path }) => {
        const name = teas.get(params.id);
        return name
          ? Response.json({ name, href: path("showTea", params) })
          : problem(404, `There is no tea ${params.id}.`);
      },
      deleteTea: ({ params }) =>
        teas.delete(params.id)
          ? new Response(null, { status: 204 })
          : problem(404, `There is no tea ${params.id}.`),
    },
    notFound: () => problem(404, "There is no such path."),
    onRefusal: ({ status }) =>
      problem(
        status,
        status === 405 ? "That method is not allowed here." : "The URL cannot be read.",
      ),
    onError: (error) => {
      console.error(error);
      return problem(500, "Something went wrong.");
    },
  }),
};
