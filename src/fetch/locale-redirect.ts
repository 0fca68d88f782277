// Sends visitors from the default branch to their own language.

import { cookieFor } from "../i18n/choice.js";
import type { AlternativesOptions } from "../links/alternatives.js";
import type { Variant } from "../links/directory.js";
import { fromOutside, mountOf } from "../links/mount.js";
import { scanHostOf } from "../match/matchable.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { checkFields, FUNCTION } from "../routes/fields.js";
import type { Route } from "../routes/route.js";
import { asHeader } from "../url/encode.js";
import type { Middleware, MiddlewareContext } from "./context.js";
import { isInDefaultBranch } from "./default-branch.js";
import { redirectTo, withHeaders } from "./responses.js";
import { preferredVariant, variantInQuery } from "./visitor.js";

export type LocaleOptions = Pick<AlternativesOptions, "params">;

const VARY = "Accept-Language, Cookie, Referer, Sec-Fetch-Site";
const PREFETCH_HEADERS = ["Sec-Purpose", "Purpose", "X-Moz"];

/** A route's page, as a visitor can choose from it. */
interface Menu {
  /** Those that have a locale, the route's own first. None if it has no locale. */
  readonly variants: readonly Variant[];
  readonly isDefault: boolean;
}

const menus = new WeakMap<Route, Menu>();

function readMenu(router: Router, route: Route): Menu {
  const directory = coreOf(router).directory();
  const own = directory.byRoute.get(route) as Variant;
  const variants = own.tag ? [own, ...own.page.filter((each) => each.tag && each !== own)] : [];
  const menu = { variants, isDefault: isInDefaultBranch(directory, own) };
  menus.set(route, menu);
  return menu;
}

/** Who follows one of the site's own links has picked the language that it leads to. */
function cameFromInside({ request, router }: MiddlewareContext, { variants }: Menu): boolean {
  const { url, headers } = request;
  if (headers.get("sec-fetch-site") === "same-origin") return true;
  const referer = headers.get("referer");
  if (!referer) return false;
  const { table, origin, visit } = coreOf(router);
  const hostOf = (text?: string | null): string => scanHostOf(table.engine, text ?? "");
  const from = hostOf(referer);
  if (!from || from === hostOf(url) || from === origin?.hostname) return !!from;
  return variants.some((each) => each.origin && hostOf(visit(url, {})?.hrefOf(each)) === from);
}

function locationFor(
  context: MiddlewareContext,
  menu: Menu,
  { params }: LocaleOptions,
): string | undefined {
  const { request, router } = context;
  const [own] = menu.variants;
  for (let { variants } = menu; ; ) {
    const target =
      variantInQuery(request, variants) ??
      (cameFromInside(context, menu) ? own : preferredVariant(request, variants));
    if (!target || target === own) return undefined;
    const visited = coreOf(router).visit(request.url, { method: request.method, params });
    const href = visited?.hrefOf(target);
    if (href) {
      // One that is spelled alike, or lives on a host that is not known, would lead back here.
      const isStuck =
        href[0] === "/" &&
        ((own.route.host && !target.route.host) ||
          router.match(request.method, href, scanHostOf(coreOf(router).table.engine, request.url))
            ?.route === own.route);
      return isStuck ? undefined : fromOutside(asHeader(href), mountOf(context));
    }
    variants = variants.filter((each) => each !== target);
  }
}

/** A browser that fetches a link ahead of time has made no choice for its user. */
function isPrefetch({ headers }: Request): boolean {
  return PREFETCH_HEADERS.some((name) => /prefetch/i.test(headers.get(name) ?? ""));
}

/** A link with `?locale=` is a choice, which a cookie remembers. It belongs in a pipeline. */
export function localeRedirect(options: LocaleOptions = {}): Middleware {
  checkFields(options, { params: FUNCTION }, "bad-option", "The argument of localeRedirect()");
  return (context, next) => {
    const { request, route, router } = context;
    if (!route)
      throw new TypeError(
        'localeRedirect() needs a matched route. Move it from "before" to a pipeline.',
      );
    const menu = menus.get(route) ?? readMenu(router, route);
    const [own] = menu.variants;
    const { method } = request;
    if (!own || (method !== "GET" && method !== "HEAD")) return next();

    const location = menu.isDefault && locationFor(context, menu, options);
    if (location) return Promise.resolve(redirectTo(307, location, VARY));
    const isChosen = variantInQuery(request, menu.variants) === own;
    if (!menu.isDefault && !isChosen) return next();
    const headers: [string, string][] = menu.isDefault ? [["vary", VARY]] : [];
    if (isChosen) headers.push(["vary", PREFETCH_HEADERS.join(", ")]);
    if (isChosen && !isPrefetch(request)) headers.push(["set-cookie", cookieFor(own.tag)]);
    return next().then((response) => withHeaders(response, headers));
  };
}
