// Hands everything under a prefix to another fetch handler.

import { splitPattern } from "../pattern/segment.js";
import type { JoinPaths } from "../routes/infer.js";
import type { RouteDefinition } from "../routes/route.js";
import { joinPaths } from "../routes/scope.js";
import type { Context } from "./context.js";
import type { HandlerRoute, RouteOptions } from "./verbs.js";

type FetchHandler = (request: Request, ...platform: never[]) => Response | Promise<Response>;

/** How many of the URL's segments the served pattern took before its wildcard. */
function prefixLength({ route, params }: Context): number {
  const sources = splitPattern(route.path, "/").slice(1, -1);
  return sources.filter((source) => {
    const optional = /^:(\w+)(?:\(.*\))?\?$/s.exec(source)?.[1];
    return !optional || Object.hasOwn(params, optional);
  }).length;
}

/** The handler sees the path without the prefix, nor that of any scope or branch, and as it was sent. */
export function forward<
  const Prefix extends string,
  const Options extends RouteOptions = Record<never, never>,
>(
  prefix: Prefix,
  handler: FetchHandler,
  options?: Options,
): HandlerRoute<"*", JoinPaths<Prefix, "/*">, NoInfer<Options>>;
export function forward(
  prefix: string,
  handler: FetchHandler,
  options?: RouteOptions,
): RouteDefinition {
  function data(context: Context): Response | Promise<Response> {
    const url = new URL(context.request.url);
    url.pathname = `/${url.pathname
      .split("/")
      .slice(1 + prefixLength(context))
      .join("/")}`;
    return handler(new Request(url, context.request), ...(context.platform as never[]));
  }
  return { ...options, method: "*", path: joinPaths(prefix, "/*"), data };
}
