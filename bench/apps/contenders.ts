// Whole apps, each set up as its own documentation says.

import { Elysia } from "elysia";
import { CloudflareAdapter } from "elysia/adapter/cloudflare-worker";
import { H3 } from "h3";
import { Hono } from "hono";
import type { Context, Middleware } from "waytrie/fetch";
import type { Build } from "../build.ts";
import { literalsFirst, type TableRoute } from "../tables/table.ts";

export type App = (request: Request) => Response | Promise<Response>;

/** All that the apps do. `middleware` is a function for each one that an app has. */
export interface Work {
  answer(route: number, params: object | undefined): Response;
  middleware: (() => void)[];
}

export type Contender = (routes: TableRoute[], work: Work) => App;

/** Elysia refuses two names for a param in one place, as the real tables have. */
function namedByPlace(path: string): string {
  return path.replace(/:\w+/g, (_, at: number) => `:p${path.slice(0, at).split("/").length}`);
}

export function ours({ createRouter, createHandler }: Build): Contender {
  return (routes, { answer, middleware }) => {
    const pipelines = middleware.length > 0 ? ["all"] : [];
    const definitions = routes.map(({ method, path }, index) => ({
      method,
      path,
      data: ({ params }: Context) => answer(index, params),
    }));
    const all = middleware.map(
      (note): Middleware =>
        (_, next) => {
          note();
          return next();
        },
    );
    return createHandler(createRouter([{ pipelines, routes: definitions }]), {
      pipelines: pipelines.length > 0 ? { all } : {},
    });
  };
}

export const PEERS: Record<string, Contender> = {
  Hono(routes, { answer, middleware }) {
    const app = new Hono();
    for (const note of middleware) {
      app.use((_, next) => {
        note();
        return next();
      });
    }
    for (const [index, { method, path }] of literalsFirst(routes))
      app.on(method, path, (c) => answer(index, c.req.param()));
    return app.fetch;
  },
  h3(routes, { answer, middleware }) {
    const app = new H3();
    for (const note of middleware) app.use(() => void note());
    for (const [index, { method, path }] of routes.entries())
      app.on(method as "GET", path, ({ context }) => answer(index, context.params));
    return app.fetch;
  },
  Elysia(routes, { answer, middleware }) {
    const onWorkerd = globalThis.navigator?.userAgent === "Cloudflare-Workers";
    const app = new Elysia(onWorkerd ? { adapter: CloudflareAdapter } : {});
    for (const note of middleware) app.onBeforeHandle(() => void note());
    for (const [index, { method, path }] of routes.entries())
      app.route(method, namedByPlace(path), ({ params }) => answer(index, params));
    return app.compile().fetch;
  },
};
