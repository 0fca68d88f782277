// Turns a router into a fetch handler.

import { hasHosts, leafCount } from "../engine/engine.js";
import { isUnusual } from "../engine/record.js";
import type { Found } from "../match/lookup.js";
import type { Resolution } from "../match/resolve.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { checkFields } from "../routes/fields.js";
import type { AppTypes, NoTypes, PlatformOf } from "./app.js";
import { asideOf } from "./aside.js";
import {
  attempt,
  chainOf,
  checkResponse,
  isFulfilled,
  isStandIn,
  type Outcome,
  promiseOf,
  type Step,
} from "./chain.js";
import type { MiddlewareContext } from "./context.js";
import { createContext } from "./create-context.js";
import { withoutBody } from "./head.js";
import { mountOf, setMount } from "./mount.js";
import { HANDLER_OPTIONS, type HandlerOptions } from "./options.js";
import { hasTwoHosts, withOneReading } from "./reading.js";
import { plainResponse, responseFor } from "./responses.js";
import { createSteps } from "./steps.js";

type Writable<Fields> = { -readonly [Key in keyof Fields]: Fields[Key] };

/** What the matcher said of a request when it came in. */
interface Arrival {
  readonly request: Request;
  /** Negative if there is no match. */
  readonly leaf: number;
  readonly found: Found | undefined;
}

function logError(error: unknown): Response {
  console.error(error);
  return plainResponse(500);
}

/** Throws a `RouteError` if a route lacks its handler or one of its pipelines. */
export function createHandler<Served extends Router, App extends AppTypes = NoTypes>(
  router: Served,
  options?: HandlerOptions<NoInfer<Served>, App>,
): (request: Request, ...platform: [...PlatformOf<App>]) => Promise<Response>;
export function createHandler(
  router: Router,
  options: HandlerOptions = {},
): (request: Request, ...platform: unknown[]) => Promise<Response> {
  checkFields(options, HANDLER_OPTIONS, "bad-option", "The options argument");
  const { before = [], notFound, onError = logError } = options;
  const { table, lookup } = coreOf(router);
  const checksHost = hasHosts(table.engine);
  const stepFor = createSteps(table, options);
  const steps: (Step | undefined)[] = new Array(leafCount(table.engine));

  /** Matches the request, or a copy whose URL has one reading. `undefined` calls for a 400. */
  function arrive(request: Request, method: string, vetted = false): Arrival | undefined {
    const { url } = request;
    const leaf = lookup.find(method, url);
    // A miss may have left part of the path unscanned.
    const sound = vetted
      ? request
      : withOneReading(request, url, leaf < 0 || isUnusual(table.engine));
    if (sound !== request) return sound && arrive(sound, method, true);
    return { request, leaf, found: leaf < 0 ? undefined : lookup.resultOf(leaf, url) };
  }

  function miss(context: MiddlewareContext): Outcome {
    const { method, url } = context.request;
    const decision = router.resolve(method, url) as Resolution<never>;
    if (decision.status === 404) {
      const redirect = asideOf(context)?.onMiss();
      if (redirect || notFound) return redirect ?? notFound?.(context);
    }
    return responseFor(decision, method, mountOf(context));
  }

  function serve(context: MiddlewareContext, { leaf, found }: Arrival): Outcome {
    if (!found) return miss(context);
    steps[leaf] ??= stepFor(found.route);
    return steps[leaf](context, undefined);
  }

  function recover(error: unknown, context: MiddlewareContext): Promise<Response> {
    return attempt(() => onError(error, context), context, undefined).catch(logError);
  }

  function matchAndServe(context: Writable<MiddlewareContext>, early: Arrival): Outcome {
    const arrival =
      context.request === early.request ? early : arrive(context.request, context.request.method);
    if (!arrival) return plainResponse(400);
    context.request = arrival.request;
    if (arrival.found) {
      context.route = arrival.found.route;
      context.params = arrival.found.params;
      context.attrs = arrival.found.route.attrs;
    }
    return serve(context, arrival);
  }

  /** Recovering inside lets `before` see the 500 too, and add its headers to it. */
  const serveAfterBefore = chainOf(before, (context, early: Arrival) => {
    const response = attempt(matchAndServe, context, early);
    return isFulfilled(response) ? response : recoverLater(response, context);
  });

  function recoverLater(
    response: Promise<Response>,
    context: MiddlewareContext,
  ): Promise<Response> {
    return response.catch((error) => recover(error, context));
  }

  async function finish(
    outcome: Outcome,
    context: MiddlewareContext,
    isHead: boolean,
  ): Promise<Response> {
    let response: Response;
    try {
      response = checkResponse(await outcome, context);
    } catch (error) {
      response = await recover(error, context);
    }
    // Bun asks for nothing after an upgrade, and any other server will report it.
    if (isStandIn(response)) return undefined as never;
    return isHead ? withoutBody(response, context.platform) : response;
  }

  const hasBefore = before.length > 0;
  return (request, ...platform) => {
    const { method } = request;
    const isHead = method === "HEAD";
    let context: MiddlewareContext | undefined;
    let outcome: Outcome;
    try {
      const arrival =
        checksHost && hasTwoHosts(request, lookup) ? undefined : arrive(request, method);
      context = createContext(
        router,
        arrival?.request ?? request,
        platform,
        hasBefore ? undefined : arrival?.found,
      );
      setMount(context, mountOf(request));
      if (!arrival) outcome = plainResponse(400);
      else outcome = hasBefore ? serveAfterBefore(context, arrival) : serve(context, arrival);
    } catch (error) {
      context ??= createContext(router, request, platform, undefined);
      outcome = Promise.reject(error);
    }
    return (!isHead && promiseOf(outcome)) || finish(outcome, context, isHead);
  };
}
