// Definitions whose handlers have typed params.

import { RouteError } from "../error.js";
import type { ParamsOf } from "../pattern/infer.js";
import { isFunction } from "../routes/fields.js";
import type { RouteDefinition } from "../routes/route.js";
import type { AppTypes, NoTypes } from "./app.js";
import type { Context, Handler, Reply } from "./context.js";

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
  App extends AppTypes = NoTypes,
  Call = true,
>(
  path: Path,
  handler: (context: Context<Bound, App>) => Reply<Call>,
  options?: Options,
) => HandlerRoute<Method, Path, NoInfer<Options>>;

/** Other frameworks take middleware after the path. Dropped here, it would leave a route unguarded. */
export function refuseMiddleware(path: string, options: unknown, more: readonly unknown[]): void {
  if (![options, ...more].flat().some(isFunction)) return;
  throw new RouteError(
    "bad-definition",
    'it takes one handler and then options, not middleware. Write { pipelines: ["auth"] }, and give createHandler a pipeline of that name.',
    path,
  );
}

function verb<const Method extends string>(method: Method): Verb<Method> {
  return ((
    path: string,
    data: Handler,
    options?: RouteOptions,
    ...more: unknown[]
  ): RouteDefinition => {
    refuseMiddleware(path, options, more);
    return { ...options, method, path, data };
  }) as Verb<Method>;
}

export const get: Verb<"GET"> = verb("GET");
export const head: Verb<"HEAD"> = verb("HEAD");
export const post: Verb<"POST"> = verb("POST");
export const put: Verb<"PUT"> = verb("PUT");
export const patch: Verb<"PATCH"> = verb("PATCH");
export const del: Verb<"DELETE"> = verb("DELETE");
export const options: Verb<"OPTIONS"> = verb("OPTIONS");
