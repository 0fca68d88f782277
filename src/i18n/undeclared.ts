// The page of any path that no route declares. It keeps its segments, and gains or loses a branch's prefix or host.

import { KEEP_TRAILING_SLASH } from "../engine/layout.js";
import { type Standpoint, type Visit, wayTo } from "../links/alternatives.js";
import type { Variant } from "../links/directory.js";
import { compileOrigin } from "../links/origin.js";
import { compilePath } from "../links/path.js";
import { unlessUnbuildable } from "../links/values.js";
import { type Matchable, scanMatchable } from "../match/matchable.js";
import { parseHost } from "../pattern/host.js";
import { createParser } from "../pattern/parse.js";
import { joinPaths } from "../routes/scope.js";
import { sealRoute } from "../routes/seal.js";
import { flagsOf } from "../routes/settings.js";
import { encodeOnly } from "../url/encode.js";
import { findPage } from "./near-miss.js";
import { folded, type Place, placesOf, type Site } from "./site.js";

const pages = new WeakMap<Site, Variant[]>();

/** A variant for each branch, whose `path` gives that of its home page. */
export function undeclaredPage(site: Site): readonly Variant[] {
  const known = pages.get(site);
  if (known) return known;
  const { settings } = site.core.table;
  const flags = flagsOf(settings) & KEEP_TRAILING_SLASH;
  const page: Variant[] = [];
  for (const { id, path, host, attrs, tag } of site.sections.values()) {
    const home = joinPaths(settings.base ?? "", path);
    const fields = { method: "*", origin: "/*", name: undefined, data: undefined, pipelines: [] };
    page.push({
      route: sealRoute({ ...fields, path: joinPaths(home, "/*"), host, attrs, branch: id }),
      tag,
      host,
      page,
      path: compilePath(createParser(flags)(home), home, flags),
      origin: host ? compileOrigin(parseHost(host), host) : undefined,
    });
  }
  pages.set(site, page);
  return page;
}

/** A loose name such as "us" or "de-AT" may well be a page of its own. Only a branch's very tag or id names it. */
export function isPrefixed({ name, section }: Place): boolean {
  return (
    name === undefined || [section?.tag, section?.id].some((each) => folded(each) === folded(name))
  );
}

/** The last so many of a URL's segments, as they were written. Whatever they are, the result is a path on this host. */
export function lastSegmentsOf(url: string, count: number): string {
  const path = /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(url)?.[1] ?? "";
  const segments = path.split("/").slice(1);
  const slash = segments.at(-1) === "" ? 1 : 0;
  const rest = segments.slice(Math.max(0, segments.length - slash - count)).join("/");
  return `/${encodeOnly(/[^!-~\xa0-\uffff]+|\\/g, rest).replace(/^\/+/, "")}`;
}

/** Links to `rest` in each branch. */
export function undeclaredHrefs(site: Site, from: Standpoint, rest: string): Visit["hrefOf"] {
  const { origin, lookup, table } = site.core;
  function buildHref(variant: Variant): string | null {
    const home = variant.path(from.params);
    const path = rest === "/" ? home : home.replace(/\/$/, "") + rest;
    const [start, host] = wayTo(variant, from.params, from, origin);
    // "/over" has no Dutch twin if "/nl/over" is another page, and "/nl/de" has no English one.
    const url = scanMatchable(table.engine, path, host) as Matchable;
    const places = url ? placesOf(site, url) : [];
    const place = places.find(isPrefixed);
    const { path: prefix } = site.sections.get(variant.route.branch as string) ?? {};
    const isThere = place && !place.name && place.section?.path === prefix;
    const isMended = (each: Place): boolean => !!findPage(site, each, url, "GET");
    const lands = isThere && !lookup.routeOf("GET", path, host) && !places.some(isMended);
    return lands ? start + path + from.suffix : null;
  }
  return (variant) => unlessUnbuildable(() => buildHref(variant));
}
