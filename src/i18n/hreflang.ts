// Lists a page's canonical URL and its translations, for search engines.

import type { AlternativesOptions } from "../links/alternatives.js";
import { originOf, type Variant } from "../links/directory.js";
import { fromOutside, mountOf } from "../links/mount.js";
import { refuseWithoutOrigin } from "../links/origin.js";
import { unlessUnbuildable } from "../links/values.js";
import { parseTag, tagOf } from "../locale/tag.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import { checkFields, TEXTS } from "../routes/fields.js";
import type { Attrs, Route } from "../routes/route.js";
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

export interface HreflangOptions extends AlternativesOptions {
  /** The keys of the query that make another page, such as `["page"]`. Others are dropped. */
  readonly query?: readonly string[] | undefined;
}

const codes = new WeakMap<Route, string>();

function readCode({ hreflang, locale }: Attrs): string {
  if (hreflang !== undefined) return typeof hreflang === "string" ? hreflang : "";
  const parsed = parseTag(locale);
  // Search engines know two-letter codes, and `Intl` would rename "tl" to "fil".
  const short = /^[a-z]{2}\b/.exec(tagOf(locale))?.[0];
  return parsed?.baseName.replace(/^[a-z]{3}\b/, (long) => short ?? long) ?? "";
}

/** "" for a variant that is not listed. */
function codeOf(route: Route): string {
  if (!codes.has(route)) codes.set(route, readCode(route.attrs));
  return codes.get(route) as string;
}

function keptQuery(suffix: string, keys: readonly string[] | undefined): string {
  if (!keys) return "";
  checkFields({ query: keys }, { query: TEXTS }, "bad-option", "The options argument");
  const given = new URLSearchParams(suffix.split("#", 1)[0]);
  const kept = new URLSearchParams(
    keys.flatMap((key) => given.getAll(key).map((value) => [key, value])),
  ).toString();
  return kept && `?${kept}`;
}

function linksOf(router: Router, url: string, options: HreflangOptions = {}): HreflangLink[] {
  const suffix = suffixOf(url);
  const page = url.slice(0, url.length - suffix.length);
  const query = keptQuery(suffix, options.query);
  const match = router.match(options.method ?? "GET", page, options.host);
  if (!match) return [];
  const { origin, directory } = coreOf(router);
  const asked = urlOf(page);
  const variant = directory().byRoute.get(match.route) as Variant;
  // What was configured goes before what was asked for, which a visitor can forge.
  const here =
    unlessUnbuildable(() => originOf(variant, match.params, origin ?? asked)) ?? asked?.origin;

  const links: HreflangLink[] = [];
  const listed = new Set([""]);
  let first: string | undefined;
  for (const { route, current, href: link } of router.alternatives(page, options)) {
    const code = codeOf(route);
    // Of two branches with one code the first is listed, so that every variant lists the same.
    const isNew = !listed.has(code);
    if (!isNew && !current && (first || route.attrs.hreflang === null)) continue;
    // From a page with a host, only the `origin` option says where those without one live.
    const base = route.host || !match.route.host || origin ? here : undefined;
    const href = (link[0] === "/" ? (base ?? refuseWithoutOrigin(route.path)) : "") + link + query;
    if (route.attrs.hreflang !== null) first ??= href;
    if (current) links.unshift({ rel: "canonical", href });
    if (isNew) links.push({ rel: "alternate", href, hreflang: code });
    listed.add(code);
  }
  if (first && listed.size > 1 && !listed.has("x-default"))
    links.push({ rel: "alternate", href: first, hreflang: "x-default" });
  return links;
}

/** What is needed of a handler's context. */
interface Visit {
  readonly router: Router;
  readonly request: Request;
}

/** The links of a handler's request, with the prefix of any mount. */
export function hreflang(context: Visit, options?: HreflangOptions): HreflangLink[];
/** Absolute links: the canonical one, one for each locale, and "x-default". */
export function hreflang(router: Router, url: string, options?: HreflangOptions): HreflangLink[];
export function hreflang(
  source: Router | Visit,
  second?: string | HreflangOptions,
  options?: HreflangOptions,
): HreflangLink[] {
  if (!("request" in source)) return linksOf(source, second as string, options);
  const links = linksOf(source.router, source.request.url, second as HreflangOptions);
  return links.map((link) => ({ ...link, href: fromOutside(link.href, mountOf(source)) }));
}
