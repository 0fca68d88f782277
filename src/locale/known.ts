// Tells a language tag from a mistyped one.

import { LANGUAGES } from "./cldr.js";
import { parseTag } from "./tag.js";

export const TAG_CURE = 'Use a language tag such as "nl" or "nl-BE"';

/** Gives `undefined` for a tag that is malformed or names no known language. */
export function parseKnownTag(tag: unknown): Intl.Locale | undefined {
  const locale = parseTag(tag);
  if (!locale?.language || locale.language === "und") return undefined;
  // Deno and workerd name few languages, and Node names some old ones that the list lacks.
  const isKnown =
    LANGUAGES.includes(` ${locale.language} `) ||
    new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(locale.language);
  return isKnown ? locale : undefined;
}
