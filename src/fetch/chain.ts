// Runs middleware. Nothing here is `async`, so a request that never waits costs one promise.

import { quote } from "../error.js";
import type { Middleware, MiddlewareContext } from "./context.js";

/** What a handler or middleware gives, before it is checked. */
export type Outcome = unknown;

/** `extra` rides along to the last step. */
export type Step<Extra = undefined> = (context: MiddlewareContext, extra: Extra) => Outcome;

/** The latest promise made of a finished response. If `return next()` hands it back, it needs no check. */
let latest: Promise<unknown> = Promise.resolve();
/** What middleware sees where a handler has upgraded the request and returned nothing. */
const standIns = new WeakSet<Response>();

/** Looked up once: on Node the global is a getter. Adapters replace it with a subclass. */
let nativeResponse: typeof Response;

/** The promise of an outcome that is known to be a response, or else `undefined`. */
export function promiseOf(outcome: Outcome): Promise<Response> | undefined {
  nativeResponse ??= Response;
  if (outcome instanceof nativeResponse) latest = Promise.resolve(outcome);
  else if (outcome !== latest) return undefined;
  return latest as Promise<Response>;
}

export function isStandIn(response: Response): boolean {
  return standIns.has(response);
}

export function checkResponse(outcome: Outcome, { request, route }: MiddlewareContext): Response {
  // Not `instanceof`, because it may come from another realm.
  if (typeof (outcome as Response)?.status === "number") return outcome as Response;
  if (outcome === undefined && /websocket/i.test(request.headers.get("upgrade") ?? "")) {
    const standIn = new Response();
    standIns.add(standIn);
    return standIn;
  }
  const where = route ? ` for ${quote(route.origin)}` : "";
  throw new TypeError(
    `A handler or middleware${where} gave ${quote(outcome)}. Return a Response, or what next() gives.`,
  );
}

/** Runs a step as `next` does: a throw, or anything but a response, becomes a rejection. */
export function attempt<Extra>(
  step: Step<Extra>,
  context: MiddlewareContext,
  extra: Extra,
): Promise<Response> {
  try {
    const outcome = step(context, extra);
    return promiseOf(outcome) ?? checkLater(outcome, context);
  } catch (error) {
    return Promise.reject(error);
  }
}

function checkLater(outcome: Outcome, context: MiddlewareContext): Promise<Response> {
  return Promise.resolve(outcome).then((settled) => checkResponse(settled, context));
}

/** Whether the promise is one that `promiseOf` has just made, and so cannot reject. */
export function isFulfilled(promise: Promise<Response>): boolean {
  return promise === latest;
}

export function chainOf<Extra>(middleware: readonly Middleware[], last: Step<Extra>): Step<Extra> {
  return middleware.reduceRight<Step<Extra>>(
    (rest, each) => (context, extra) => each(context, () => attempt(rest, context, extra)),
    last,
  );
}
