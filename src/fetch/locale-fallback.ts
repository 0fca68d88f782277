// Helps a visitor whose URL matches no route: to the page that it nearly names, or to a 404 in its language.
// i18n/mend.ts decides.

import { mend } from "../i18n/mend.js";
import { checkLocaleOptions, type LocaleOptions } from "../i18n/options.js";
import { defaultOn, placesOf, type Section, siteOf } from "../i18n/site.js";
import { unlessUnbuildable } from "../links/values.js";
import { scanMatchable } from "../match/matchable.js";
import { coreOf } from "../router.js";
import { sharedAttrs } from "../routes/branch-list.js";
import type { Attrs } from "../routes/route.js";
import { type Aside, asideOf, setAside } from "./aside.js";
import type { Middleware, MiddlewareContext } from "./context.js";
import { redirectOf } from "./responses.js";

const attrsOf = new WeakMap<Section, Attrs>();

/** Puts `notFound` in the section: with the attrs that its routes share, and with its links. */
function land(context: MiddlewareContext, aside: Aside, section: Section): void {
  const { variants, attrs } = section;
  if (!attrsOf.has(section))
    attrsOf.set(
      section,
      variants.length > 0 ? sharedAttrs(variants.map(({ route }) => route)) : attrs,
    );
  (context as { attrs?: Attrs }).attrs = attrsOf.get(section);
  const home = variants.find(({ route }) => route.origin === "/");
  aside.landing = variants[0]?.route;
  aside.home = (home && unlessUnbuildable(() => home.path({}))) ?? undefined;
}

function onMiss(
  context: MiddlewareContext,
  aside: Aside,
  options: LocaleOptions,
): Response | undefined {
  const { request, router } = context;
  const site = siteOf(coreOf(router));
  const url = scanMatchable(site.core.table.engine, request.url);
  if (!url || site.sections.size === 0) return undefined;
  const places = placesOf(site, url);
  const verdict = mend({ site, request, url }, places, options);
  if (verdict?.redirect) return redirectOf(context, verdict.redirect, verdict.headers);
  land(context, aside, places[0]?.section ?? (defaultOn(site, url.host) as Section));
  return undefined;
}

/** It belongs in `before`, and acts only where no route matches. */
export function localeFallback(options: LocaleOptions = {}): Middleware {
  checkLocaleOptions(options, "The argument of localeFallback()");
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
