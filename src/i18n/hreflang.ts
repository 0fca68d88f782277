// Lists a page's canonical URL and its translations, for search engines.

import type { AlternativesOptions } from "../links/alternatives.js";
import { originOf, type Variant } from "../links/directory.js";
import { refuseWithoutOrigin } from "../links/origin.js";
import { unlessUnbuildable } from "../links/values.js";
import { parseTag } from "../locale/known.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { suffixOf } from "../url/suffix.js";

export interface HreflangLink {
  rel: "canonical" | "alternate";
  href: string;
  hreflang?: string;
}

function urlOf(text: string | undefined): URL | undefined {
  try {
    return /^https?:/i.test(text ?? "") ? new URL(text as string) : undefined;
  } catch {
    return undefined;
  }
}

/** Absolute links without the query: the canonical one, one for each locale, and "x-default". */
export function hreflang(
  router: Router,
  url: string,
  options: AlternativesOptions = {},
): HreflangLink[] {
  const page = url.slice(0, url.length - suffixOf(url).length);
  const match = router.match(options.method ?? "GET", page, options.host);
  if (!match) return [];
  const { origin, directory } = coreOf(router);
  const asked = urlOf(page);
  const variant = directory().byRoute.get(match.route) as Variant;
  // What was configured goes before what was asked for, which a visitor can forge.
  const here =
    unlessUnbuildable(() => originOf(variant, match.params, origin ?? asked)) ?? asked?.origin;

  const canonical: HreflangLink[] = [];
  const byTag = new Map<string, HreflangLink>();
  let first: string | undefined;
  for (const alternative of router.alternatives(page, options)) {
    const { route, current, attrs } = alternative;
    // From a page with a host, only the `origin` option says where those without one live.
    const base = route.host || !match.route.host || origin ? here : undefined;
    const href =
      alternative.href[0] === "/"
        ? (base ?? refuseWithoutOrigin(route.path)) + alternative.href
        : alternative.href;
    const tag = parseTag(attrs.locale)?.baseName;
    first ??= href;
    if (current) canonical.push({ rel: "canonical", href });
    if (tag && (current || !byTag.has(tag)))
      byTag.set(tag, { rel: "alternate", href, hreflang: tag });
  }
  if (first && byTag.size > 0)
    byTag.set("", { rel: "alternate", href: first, hreflang: "x-default" });
  return [...canonical, ...byTag.values()];
}
