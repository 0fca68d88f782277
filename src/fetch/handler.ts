// Turns a router into a fetch handler.

import { quote, RouteError } from "../error.js";
import type { Router } from "../router-type.js";
import { checkFields, type Fields, FUNCTION, isFunction, isRecord } from "../routes/fields.js";
import type { Route } from "../routes/route.js";
import { suggest } from "../suggest.js";
import {
  type Context,
  createContext,
  type Handler,
  type Middleware,
  type MiddlewareContext,
} from "./context.js";
import { plainResponse, responseFor, withoutBody } from "./responses.js";

export interface HandlerOptions {
  /** Runs for every request, before it is matched. */
  readonly before?: readonly Middleware[] | undefined;
  /** Each runs for the routes that name it, after they matched. */
  readonly pipelines?: Readonly<Record<string, readonly Middleware[]>> | undefined;
  readonly notFound?: ((context: MiddlewareContext) => Response | Promise<Response>) | undefined;
  /** By default the error is logged, and the response is a bare 500. */
  readonly onError?:
    | ((error: unknown, context: MiddlewareContext) => Response | Promise<Response>)
    | undefined;
}

const isChain = (value: unknown): boolean => Array.isArray(value) && value.every(isFunction);
const OPTIONS: Fields = {
  before: ["a list of middleware", isChain],
  pipelines: [
    "an object with a list of middleware for each name",
    (value) => isRecord(value) && Object.values(value).every(isChain),
  ],
  notFound: FUNCTION,
  onError: FUNCTION,
};

function chainOf(route: Route, pipelines: NonNullable<HandlerOptions["pipelines"]>): Middleware[] {
  if (!isFunction(route.data)) {
    throw new RouteError(
      "bad-definition",
      `its "data" is ${quote(route.data)}, not a handler. Declare it as get(path, handler).`,
      route.origin,
    );
  }
  return route.pipelines.flatMap((name) => {
    if (Object.hasOwn(pipelines, name)) return pipelines[name];
    throw new RouteError(
      "unknown-pipeline",
      `no pipeline is named ${quote(name)}. ${suggest(name, Object.keys(pipelines))} Add it to "pipelines".`,
      route.origin,
    );
  });
}

function checkResponse(response: Response, { route }: MiddlewareContext): Response {
  // Not `instanceof`: Node's adapters replace the global class.
  if (typeof response?.status === "number") return response;
  const where = route ? ` for ${quote(route.origin)}` : "";
  throw new TypeError(
    `A handler or middleware${where} gave ${quote(response)}. Return a Response, or what next() gives.`,
  );
}

async function runChain(
  chain: readonly Middleware[],
  context: MiddlewareContext,
  last: () => Response | Promise<Response>,
  index = 0,
): Promise<Response> {
  const response =
    index < chain.length
      ? chain[index](context, () => runChain(chain, context, last, index + 1))
      : last();
  return checkResponse(await response, context);
}

function logError(error: unknown): Response {
  console.error(error);
  return plainResponse(500);
}

/** Each route's `data` is its handler. Throws a `RouteError` if one is not, or lacks a pipeline. */
export function createHandler(
  router: Router,
  options: HandlerOptions = {},
): (request: Request, ...platform: unknown[]) => Promise<Response> {
  checkFields(options, OPTIONS, "bad-option", "The options argument");
  const { before = [], pipelines = {}, notFound, onError = logError } = options;
  const chains = new Map(router.routes.map((route) => [route, chainOf(route, pipelines)]));

  async function dispatch(context: MiddlewareContext): Promise<Response> {
    const { method, url } = context.request;
    const decision = router.resolve(method, url);
    if (decision.status === 404 && notFound) return notFound(context);
    if (decision.status !== 200) return responseFor(decision, method);
    const { route, params } = decision;
    const matched: Context = Object.assign(context, { route, params, attrs: route.attrs });
    return runChain(chains.get(route) as Middleware[], matched, () =>
      (route.data as Handler)(matched),
    );
  }

  return async (request, ...platform) => {
    const context = createContext(router, request, platform);
    const recover = (error: unknown): Promise<Response> =>
      runChain([], context, () => onError(error, context)).catch(logError);
    // Recovering inside lets `before` see the 500 too, and add its headers to it.
    const response = await runChain(before, context, () => dispatch(context).catch(recover)).catch(
      recover,
    );
    return request.method === "HEAD" ? withoutBody(response) : response;
  };
}
