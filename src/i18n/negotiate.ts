// Picks a supported locale for an Accept-Language header.

import { closestTo } from "../locale/choose.js";
import { fallbacksOf, tagOf } from "../locale/tag.js";

/** Browsers send a handful. The bound keeps a header of any length cheap. */
const MAX_ENTRIES = 64;
const ENTRY =
  /^(\*|[a-z]{2,8}(?:-[a-z\d]{1,8}){0,7})(?:\s*;\s*q\s*=\s*(0?\.\d+|0\.?|1(?:\.0*)?))?$/;

/** The quality of each range, best first. */
function parseHeader(header: string): Map<string, number> {
  const entries = header.split(",", MAX_ENTRIES).flatMap((text): [string, number][] => {
    const [, range, quality = "1"] = ENTRY.exec(tagOf(text.trim())) ?? [];
    return range ? [[range, Number(quality)]] : [];
  });
  return new Map(entries.sort((a, b) => b[1] - a[1]));
}

/** Gives a supported tag as it was configured, or `undefined` if the visitor takes none of them. */
export function negotiateLocale<Tag extends string>(
  acceptLanguage: string | null | undefined,
  supported: readonly Tag[],
): Tag | undefined {
  const qualities = parseHeader(acceptLanguage ?? "");
  /** The quality of the most specific range that covers the tag. */
  const qualityOf = (tag: string): number | undefined =>
    fallbacksOf(tagOf(tag)).flatMap((range) => qualities.get(range) ?? [])[0];
  const allowed = supported.filter((tag) => qualityOf(tag) !== 0);
  for (const [range, quality] of qualities) {
    if (quality === 0) break;
    // "en, en-GB;q=0.5" rates British English lower than the rest of English.
    const open = allowed.filter(
      (tag) => !tagOf(tag).startsWith(`${range}-`) || qualityOf(tag) === quality,
    );
    const found =
      range === "*"
        ? allowed.find((tag) => qualityOf(tag) === undefined)
        : (closestTo(range, open) ?? closestTo(range, allowed));
    if (found) return found;
  }
  return undefined;
}
