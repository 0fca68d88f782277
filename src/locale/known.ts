// Language tags, as `Intl` knows them.

import { tagOf } from "./tag.js";

export const TAG_CURE = 'Use a language tag such as "nl" or "nl-BE"';

let languageNames: Intl.DisplayNames | undefined;

/** Takes "_" for "-". Gives `undefined` for a malformed tag. */
export function parseTag(tag: unknown): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tagOf(tag));
  } catch {
    return undefined;
  }
}

/** Likewise, and also for a tag that names no known language. */
export function parseKnownTag(tag: unknown): Intl.Locale | undefined {
  const locale = parseTag(tag);
  if (!locale?.language || locale.language === "und") return undefined;
  languageNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return languageNames.of(locale.language) ? locale : undefined;
}
