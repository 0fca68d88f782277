// Definitions whose handlers have typed params.

import type { ParamsOf } from "../pattern/infer.js";
import type { RouteDefinition } from "../routes/route.js";
import type { Handler } from "./context.js";

export type RouteOptions = Omit<RouteDefinition, "method" | "path" | "data" | "routes">;

export type HandlerRoute<Method, Path, Options> = Options & {
  readonly method: Method;
  readonly path: Path;
  readonly data: Handler;
};

type HostIn<Options> = Options extends { readonly host: infer Host } ? Host : undefined;

/** A handler inside a scope that has params names them all: `(context: Context<{ … }>) => …`. */
export type Verb<Method> = <
  const Path extends string,
  const Options extends RouteOptions = Record<never, never>,
  Bound extends ParamsOf<Path, HostIn<Options>> = ParamsOf<Path, HostIn<Options>>,
>(
  path: Path,
  handler: Handler<Bound>,
  options?: Options,
) => HandlerRoute<Method, Path, NoInfer<Options>>;

function verb<const Method extends string>(method: Method): Verb<Method> {
  return ((path: string, data: Handler, options?: RouteOptions): RouteDefinition => ({
    ...options,
    method,
    path,
    data,
  })) as Verb<Method>;
}

export const get: Verb<"GET"> = verb("GET");
export const head: Verb<"HEAD"> = verb("HEAD");
export const post: Verb<"POST"> = verb("POST");
export const put: Verb<"PUT"> = verb("PUT");
export const patch: Verb<"PATCH"> = verb("PATCH");
export const del: Verb<"DELETE"> = verb("DELETE");
export const options: Verb<"OPTIONS"> = verb("OPTIONS");
