// What middleware and handlers know of a request. Each request has a context of its own.

import type { Params } from "../engine/params.js";
import type { Alternative, AlternativesOptions } from "../links/alternatives.js";
import { createLinks, type UntypedLinks } from "../links/links.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import type { Attrs, Route } from "../routes/route.js";

/** Until a route has matched, `route` is undefined and `params` and `attrs` are empty. */
export interface MiddlewareContext<Bound = Params> extends UntypedLinks {
  /** Middleware may replace it. In `before`, that changes what is matched. */
  request: Request;
  readonly router: Router;
  readonly route: Route | undefined;
  readonly params: Bound;
  readonly attrs: Attrs;
  /** For middleware to hand values on. */
  readonly state: Record<string, unknown>;
  /** The handler's arguments after the request, such as a Worker's `env` and `ctx`. */
  readonly platform: readonly unknown[];
  /** The request's page in each of its branches. */
  alternatives(options?: AlternativesOptions): Alternative[];
}

export interface Context<Bound = Params> extends MiddlewareContext<Bound> {
  readonly route: Route;
}

export type Handler<Bound = Params> = (context: Context<Bound>) => Response | Promise<Response>;

export type Middleware = (
  context: MiddlewareContext,
  next: () => Promise<Response>,
) => Response | Promise<Response>;

export function createContext(
  router: Router,
  request: Request,
  platform: readonly unknown[],
): MiddlewareContext {
  function links(): UntypedLinks {
    const { directory, origin } = coreOf(router);
    return createLinks(directory, origin, context.route, () => new URL(context.request.url));
  }
  const context: MiddlewareContext = {
    request,
    router,
    route: undefined,
    params: {},
    attrs: {},
    state: {},
    platform,
    path: (target, values, options) => links().path(target, values, options),
    url: (target, values, options) => links().url(target, values, options),
    alternatives: (options) =>
      router.alternatives(context.request.url, { method: context.request.method, ...options }),
  };
  return context;
}
