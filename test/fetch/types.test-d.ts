import { expectTypeOf, test } from "vitest";
import { createRouter } from "waytrie";
import { type Context, createHandler, forward, get, type Handler } from "waytrie/fetch";
import { loadRouter, saveRouter } from "waytrie/image";

test("handlers have typed params, and their routes typed links", () => {
  const router = createRouter([
    get(
      "/products/:id/*rest",
      ({ params }) => {
        expectTypeOf(params).toEqualTypeOf<{ id: string; rest: string[] }>();
        return new Response();
      },
      { name: "product" },
    ),
    get("/", ({ params }) => new Response(params.tenant), { host: ":tenant.example.com" }),
    {
      path: "/:org",
      routes: [
        get("/:id", ({ params }: Context<{ org: string; id: string }>) => new Response(params.org)),
      ],
    },
    forward("/api", (_: Request, env: { key: string }) => new Response(env.key), { name: "api" }),
  ]);
  createHandler(router);
  router.path("product", { id: 1, rest: [] });
  router.path("api", { "*": "a/b" });
  // @ts-expect-error: no id
  router.path("product", { rest: [] });
  // @ts-expect-error: no such target
  loadRouter<typeof router>(saveRouter(router)).path("nothing");
  // @ts-expect-error: no such param
  get("/:id", ({ params }) => new Response(params.slug));
});

test("a wrapper may take its argument's type from get or forward", () => {
  const timed =
    (handler: Parameters<typeof get>[1]): Handler =>
    async (context) => {
      expectTypeOf(await handler(context)).toEqualTypeOf<Response>();
      return handler(context);
    };
  const mount = (app: Parameters<typeof forward>[1]) =>
    forward("/a", async (request) => new Response((await app(request)).statusText));
  createRouter([
    get(
      "/",
      timed(() => new Response()),
    ),
    mount(() => new Response()),
  ]);
  const same: typeof get = (path, handler, options) => get(path, handler, options);
  const also: typeof forward = (prefix, app, options) => forward(prefix, app, options);
  createRouter([same("/:id", ({ params }) => new Response(params.id)), also("/", fetch)]);
  createRouter([get("/socket", () => undefined), forward("/b", () => undefined)]);
});
