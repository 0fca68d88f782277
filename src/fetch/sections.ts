// Finds the branch that a URL is in when no route matches it. A router keeps no list of its
// branches, and nor does an image, so what each is like is read from its routes.

import { DEFAULT_FLAGS, LITERAL } from "../engine/layout.js";
import type { Variant } from "../links/directory.js";
import { closestTo } from "../locale/choose.js";
import { tagOf } from "../locale/tag.js";
import { compileLone, type LoneMatcher } from "../lone/compile.js";
import type { Matchable } from "../match/matchable.js";
import { remember } from "../memo.js";
import { createParser, type Pattern } from "../pattern/parse.js";
import { type Segment, splitPattern } from "../pattern/segment.js";
import type { Core } from "../router.js";
import type { Attrs } from "../routes/route.js";
import { isInDefaultBranch } from "./default-branch.js";

/** A branch, as a part of the site. */
export interface Section {
  readonly id: string;
  readonly tag: string;
  readonly variants: readonly Variant[];
  /** The attrs that all its routes share. */
  readonly attrs: Attrs;
  /** What its paths start with after the router's base. */
  readonly prefix: readonly Segment[];
  readonly fitsHost: LoneMatcher | undefined;
}

export interface Site {
  readonly base: readonly Segment[];
  /** The default first. */
  readonly sections: readonly Section[];
}

export interface Place {
  /** `undefined` where every branch has a prefix, and the URL has none. */
  readonly section: Section | undefined;
  /** The segments after the prefix. */
  readonly rest: string[];
}

function parse(path: string, host?: string): Pattern {
  return createParser(DEFAULT_FLAGS)(path, host);
}

function mostCommon<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** What stands before the declared pattern. A translation of the whole may put it off by some segments. */
function prefixOf({ route: { path, origin } }: Variant): string {
  const [served, declared] = [path, origin].map((each) => splitPattern(each, "/").filter(Boolean));
  return `/${served.slice(0, Math.max(0, served.length - declared.length)).join("/")}`;
}

function sectionOf(id: string, variants: readonly Variant[], base: readonly Segment[]): Section {
  const isSame = (a: unknown, b: unknown): boolean =>
    Object.is(a, b) || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
  const shared = Object.entries(variants[0].route.attrs).filter(([key, value]) =>
    variants.every(({ route }) => isSame(route.attrs[key], value)),
  );
  const attrs = Object.freeze(Object.fromEntries(shared));
  const host = mostCommon(variants.map(({ route }) => route.host));
  const ownsHost = variants.some(({ page }) => page.some(({ route }) => route.host !== host));
  return {
    id,
    tag: tagOf(attrs.locale),
    variants,
    attrs,
    prefix: parse(mostCommon(variants.map(prefixOf))).segments.slice(base.length),
    fitsHost: host && ownsHost ? compileLone(parse("/", host), host, DEFAULT_FLAGS) : undefined,
  };
}

export function readSite({ table, directory }: Core): Site {
  const base = parse(table.settings.base || "/").segments;
  const byId = new Map<string, Variant[]>();
  for (const variant of directory().byRoute.values()) {
    const { branch } = variant.route;
    if (branch) remember(byId, branch, () => []).push(variant);
  }
  const sections = [...byId].map(([id, variants]) => sectionOf(id, variants, base));
  const isDefault = ({ variants }: Section): boolean => isInDefaultBranch(directory(), variants[0]);
  return { base, sections: sections.sort((a, b) => +isDefault(b) - +isDefault(a)) };
}

function folded(text: unknown): string {
  return tagOf(text).normalize().replace(/\s+/g, "-");
}

function startsWith(texts: readonly string[], prefix: readonly Segment[]): boolean {
  return prefix.every(
    ({ kind, parts }, index) =>
      index < texts.length && (kind !== LITERAL || folded(parts[0]) === folded(texts[index])),
  );
}

function paramsIn({ prefix }: Section): number {
  return prefix.filter(({ kind }) => kind !== LITERAL).length;
}

/** The branch that a segment such as "en", "de-AT" or "english" names, although it is not its prefix. */
function namedBy(text: string, sections: readonly Section[]): Section | undefined {
  const name = folded(text);
  return (
    (/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/.test(name) && closestTo(name, sections)) ||
    sections.find(({ attrs }) =>
      [attrs.languageName, attrs.region, attrs.regionName].some(
        (each) => each && folded(each) === name,
      ),
    )
  );
}

/** The ways to read a URL, the likeliest first. There are none for one outside the base. */
export function placesOf({ base, sections }: Site, { host, segments }: Matchable): Place[] {
  if (!startsWith(segments, base)) return [];
  const rest = segments.slice(base.length);
  const hosted = sections.filter(({ fitsHost }) => fitsHost?.("/", host));
  const here = hosted.length > 0 ? hosted : sections.filter(({ fitsHost }) => !fitsHost);
  const [section] = here
    .filter(({ prefix }) => startsWith(rest, prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length || paramsIn(a) - paramsIn(b));
  const depth = section?.prefix.length ?? 0;
  const named = depth === 0 && rest[0] && namedBy(rest[0], [...new Set([...here, ...sections])]);
  const plain = { section, rest: rest.slice(depth) };
  return named ? [{ section: named, rest: rest.slice(1) }, plain] : [plain];
}
