// Picks among locales.

import { parseTag } from "./known.js";
import { languageOf, tagOf } from "./tag.js";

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

export function sameOrSameLanguage<Item extends { readonly tag: string }>(
  tag: string,
  items: readonly Item[],
): Item | undefined {
  if (!tag) return undefined;
  return (
    items.find((item) => item.tag === tag) ??
    items.find((item) => languageOf(item.tag) === languageOf(tag))
  );
}
