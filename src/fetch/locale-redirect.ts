// Sends visitors from the default branch to their own language.

import { detectLocale, LOCALE_KEY, type LocaleSource, localeInQuery } from "../i18n/detect.js";
import type { Alternative } from "../links/alternatives.js";
import { tagOf } from "../locale/tag.js";
import { matchable } from "../match/standalone.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { pagesOf } from "../routes/pages.js";
import type { Route } from "../routes/route.js";
import { asHeader } from "../url/encode.js";
import type { Middleware, MiddlewareContext } from "./context.js";
import { withHeader } from "./responses.js";

const VARY = "Accept-Language, Cookie, Referer";
const COOKIE_SETTINGS = "Path=/; Max-Age=31536000; SameSite=Lax";

const laterBranches = new WeakMap<Router, Set<string>>();

/** Pages that are translated by hand have no branches, so there the locale stands in. */
function branchOf({ branch, attrs }: Route): string {
  return branch ?? `locale ${tagOf(attrs.locale)}`;
}

/** The default branch is the one that no page lists after another. */
function isDefault(router: Router, route: Route): boolean {
  let later = laterBranches.get(router);
  if (!later) {
    const pages = pagesOf(coreOf(router).table.expansion()).map((page) => page.map(branchOf));
    later = new Set(pages.flatMap((page) => page.filter((branch) => branch !== page[0])));
    laterBranches.set(router, later);
  }
  return !later.has(branchOf(route));
}

/** Who follows one of the site's own links has picked the language that it leads to. */
function cameFromInside({ url, headers }: Request, alternatives: readonly Alternative[]): boolean {
  const from = matchable(headers.get("referer") ?? "")?.host;
  return (
    !!from &&
    [url, ...alternatives.map(({ href }) => href)].some((href) => matchable(href)?.host === from)
  );
}

function locationFor(
  { request, alternatives: list }: MiddlewareContext,
  route: Route,
): string | undefined {
  const alternatives = list().filter(({ attrs }) => tagOf(attrs.locale));
  const current = alternatives.find((alternative) => alternative.current);
  if (!current) return undefined;
  const candidates = [current, ...alternatives];
  const supported = candidates.map(({ attrs }) => attrs.locale as string);
  const sources: LocaleSource[] = cameFromInside(request, alternatives)
    ? ["query"]
    : ["query", "cookie", "header"];
  const locale = detectLocale(request, { supported, defaultLocale: supported[0], sources });
  const target = candidates[supported.indexOf(locale)];
  // One that is spelled alike, or lives on a host that is not known, would lead back here.
  const unreachable =
    target.href === current.href || (route.host && !target.route.host && target.href[0] === "/");
  return unreachable ? undefined : asHeader(target.href);
}

/** A link with `?locale=` is a choice, which a cookie remembers. It belongs in a pipeline. */
export function localeRedirect(): Middleware {
  return async (context, next) => {
    const { request, route, router } = context;
    if (!route)
      throw new TypeError(
        'localeRedirect() needs a matched route. Move it from "before" to a pipeline.',
      );
    const tag = tagOf(route.attrs.locale);
    if (!tag || (request.method !== "GET" && request.method !== "HEAD")) return next();

    const negotiates = isDefault(router, route);
    const location = negotiates && locationFor(context, route);
    if (location) return new Response(null, { status: 307, headers: { location, vary: VARY } });

    const response = negotiates ? withHeader(await next(), "vary", VARY) : await next();
    if (tagOf(localeInQuery(request)) !== tag) return response;
    return withHeader(
      response,
      "set-cookie",
      `${LOCALE_KEY}=${encodeURIComponent(tag)}; ${COOKIE_SETTINGS}`,
    );
  };
}
