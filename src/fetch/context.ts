// What middleware and handlers know of a request. Each request has a context of its own.

import type { Params } from "../engine/params.js";
import { withLocale } from "../i18n/choice.js";
import type { Alternative, AlternativesOptions } from "../links/alternatives.js";
import { createLinks, type UntypedLinks } from "../links/links.js";
import type { Found } from "../match/lookup.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import type { Attrs, Route } from "../routes/route.js";
import { asideOf } from "./aside.js";
import { fromOutside, mountOf } from "./mount.js";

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
  alternatives(options?: SwitcherOptions): Alternative[];
}

export interface SwitcherOptions extends AlternativesOptions {
  /** Adds `?locale=` to each link, so that `localeRedirect` remembers the choice. */
  readonly remember?: boolean | undefined;
}

export interface Context<Bound = Params> extends MiddlewareContext<Bound> {
  readonly route: Route;
}

export type Handler<Bound = Params> = (context: Context<Bound>) => Response | Promise<Response>;

/** A handler may also return nothing, for a request that it has upgraded to a WebSocket. */
export type UpgradingHandler<Bound = Params> = (
  context: Context<Bound>,
) => Response | undefined | Promise<Response | undefined>;

export type Middleware = (
  context: MiddlewareContext,
  next: () => Promise<Response>,
) => Response | Promise<Response>;

function linksOf(context: MiddlewareContext): UntypedLinks {
  const { directory, origin } = coreOf(context.router);
  return createLinks(
    directory,
    origin,
    context.route ?? asideOf(context)?.landing,
    () => new URL(context.request.url),
  );
}

function alternativesOf(context: MiddlewareContext, options?: SwitcherOptions): Alternative[] {
  const { router, request } = context;
  const home = asideOf(context)?.home;
  const alternatives = home
    ? router.alternatives(new URL(home, request.url).href)
    : router.alternatives(request.url, { method: request.method, ...options });
  for (const each of alternatives) {
    const { locale } = each.attrs;
    const choice = options?.remember && typeof locale === "string" ? locale : undefined;
    each.href = fromOutside(withLocale(each.href, choice), mountOf(context));
  }
  return alternatives;
}

/** One literal of own fields, so that a context is quick to make and can be spread. */
export function createContext(
  router: Router,
  request: Request,
  platform: readonly unknown[],
  found: Found | undefined,
): MiddlewareContext {
  const context: MiddlewareContext = {
    request,
    router,
    route: found?.route,
    params: found ? found.params : {},
    attrs: found ? found.route.attrs : {},
    state: {},
    platform,
    path: (target, values, options) =>
      fromOutside(linksOf(context).path(target, values, options), mountOf(context)),
    url: (target, values, options) =>
      fromOutside(linksOf(context).url(target, values, options), mountOf(context)),
    alternatives: (options) => alternativesOf(context, options),
  };
  return context;
}
