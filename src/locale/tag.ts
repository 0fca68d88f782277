// Language tags as text.

/** A locale in the form in which tags are compared, or "" for none. */
export function tagOf(locale: unknown): string {
  return typeof locale === "string" ? locale.toLowerCase().replaceAll("_", "-") : "";
}

export function languageOf(tag: string): string {
  return tag.split("-", 1)[0];
}

/** "zh-hant-tw", "zh-hant" and "zh" for the first. */
export function fallbacksOf(tag: string): string[] {
  return tag
    .split("-")
    .map((_, dropped, subtags) => subtags.slice(0, subtags.length - dropped).join("-"));
}
