// Helps a visitor whose URL matches no route: to the page that it nearly names, or to a 404 in its language.

import { originOf, type Variant } from "../links/directory.js";
import { fromOutside, mountOf } from "../links/mount.js";
import { unlessUnbuildable } from "../links/values.js";
import { formatPath, type Matchable, scanMatchable } from "../match/matchable.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { checkFields, FUNCTION } from "../routes/fields.js";
import type { Attrs } from "../routes/route.js";
import { asHeader } from "../url/encode.js";
import { type Aside, asideOf, setAside } from "./aside.js";
import type { Middleware, MiddlewareContext } from "./context.js";
import type { LocaleOptions } from "./locale-redirect.js";
import { compileFinder, type NearMiss, type PageFinder } from "./near-miss.js";
import { redirectTo } from "./responses.js";
import { type Place, placesOf, readSite, type Section, type Site } from "./sections.js";
import { preferredVariant, variantInQuery } from "./visitor.js";

const VARY = "Accept-Language, Cookie";

/** Both are made on the first miss that needs them. */
const sites = new WeakMap<Router, Site>();
const finders = new WeakMap<Section, PageFinder>();

interface Miss {
  readonly context: MiddlewareContext;
  readonly site: Site;
  readonly url: Matchable;
  readonly options: LocaleOptions;
}

function findPage({ context, site, url }: Miss, { section, rest }: Place): NearMiss | undefined {
  const path = formatPath(rest, url.trailingSlash);
  for (const each of new Set([section ?? site.sections[0], site.sections[0]])) {
    const find = finders.get(each) ?? compileFinder(coreOf(context.router), site, each);
    finders.set(each, find);
    const found = find(context.request.method, path, url.host);
    if (found) return found;
  }
  return undefined;
}

/** A link to the variant, if the router would answer it with that page. */
function hrefOf({ context, url, options }: Miss, variant: Variant, near: NearMiss): string | null {
  const { lookup, origin, directory } = coreOf(context.router);
  const values = options.params
    ? options.params(variant.route, structuredClone(near.params))
    : near.params;
  const isAnswered = (href: string, host?: string): boolean => {
    const route = lookup.match(context.request.method, href, host)?.route;
    const landed = route && directory().byRoute.get(route);
    return landed?.page === variant.page && route?.host === variant.route.host;
  };
  if (!values) return null;
  return unlessUnbuildable(() => {
    const path = variant.path(values);
    if (isAnswered(path, url.host)) return path;
    // Never from the request's own host, which a client can forge.
    const start = originOf(variant, values, origin);
    return start && isAnswered(start + path) ? start + path : null;
  });
}

function redirectOf(miss: Miss, place: Place): Response | undefined {
  const near = findPage(miss, place);
  if (!near) return undefined;
  const { context, url } = miss;
  const { section } = place;
  let variants = near.page.filter(({ route }) => !section || route.branch === section.id);
  while (variants.length > 0) {
    const target =
      variantInQuery(context.request, variants) ??
      preferredVariant(context.request, variants) ??
      variants[0];
    const href = hrefOf(miss, target, near);
    if (href) {
      const query = url.query === undefined ? "" : `?${asHeader(url.query)}`;
      const location = fromOutside(href + query, mountOf(context));
      return section ? redirectTo(308, location) : redirectTo(307, location, VARY);
    }
    variants = variants.filter((each) => each !== target);
  }
  return undefined;
}

function onMiss(
  context: MiddlewareContext,
  aside: Aside,
  options: LocaleOptions,
): Response | undefined {
  const core = coreOf(context.router);
  const site = sites.get(context.router) ?? readSite(core);
  sites.set(context.router, site);
  const url = scanMatchable(core.table.engine, context.request.url);
  if (!url || site.sections.length === 0) return undefined;

  const places = placesOf(site, url);
  for (const place of places) {
    const redirect = redirectOf({ context, site, url, options }, place);
    if (redirect) return redirect;
  }
  const { attrs, variants } = places[0]?.section ?? site.sections[0];
  const home = variants.find(({ route }) => route.origin === "/");
  (context as { attrs: Attrs }).attrs = attrs;
  aside.landing = variants[0].route;
  aside.home = (home && unlessUnbuildable(() => home.path({}))) ?? undefined;
  return undefined;
}

/** It belongs in `before`, and acts only where no route matches. */
export function localeFallback(options: LocaleOptions = {}): Middleware {
  checkFields(options, { params: FUNCTION }, "bad-option", "The argument of localeFallback()");
  return (context, next) => {
    // Earlier middleware that calls `next` again leaves both a route and an aside.
    if (context.route && !asideOf(context))
      throw new TypeError(
        'localeFallback() acts where no route matches, so no pipeline runs it. Move it to "before".',
      );
    const aside: Aside = { onMiss: () => onMiss(context, aside, options) };
    setAside(context, aside);
    return next();
  };
}
