// Picks a supported locale for an Accept-Language header.

import { tagOf } from "../routes/pages.js";
import { fallbacksOf, parseTag } from "./tags.js";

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

/** How well a supported tag serves a wanted one, from 5 for the same down to 0 for not at all. */
function fitOf(wantedTag: string, offeredTag: string): number {
  if (wantedTag === offeredTag) return 5;
  const [wanted, offered] = [parseTag(wantedTag), parseTag(offeredTag)];
  if (!wanted || wanted.language !== offered?.language) return 0;
  const [likelyWanted, likelyOffered] = [wanted.maximize(), offered.maximize()];
  const isBare = ({ script, region }: Intl.Locale): boolean => !script && !region;
  // Who asks for Traditional Chinese is not served by Simplified, but plain "zh" rules out neither.
  if (likelyWanted.script !== likelyOffered.script) return +(isBare(wanted) || isBare(offered));
  if (offered.region === likelyWanted.region) return 4;
  return offered.region ? 2 : 3;
}

/** The supported tag that serves the wanted one best. */
export function closestTo<Tag extends string>(
  wanted: string,
  supported: readonly Tag[],
): Tag | undefined {
  const fits = supported.map((tag) => fitOf(tagOf(wanted), tagOf(tag)));
  const best = Math.max(0, ...fits);
  return best > 0 ? supported[fits.indexOf(best)] : undefined;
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
