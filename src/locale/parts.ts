// Takes a language tag apart. `Intl` could, but it is slow, and its data differs between runtimes.

import { ALIASES, REGIONS, SCRIPTS } from "./cldr.js";
import { parseTag } from "./tag.js";

/** With what the tag leaves out filled in by what is likely. */
export interface Parts {
  /** As written. */
  readonly subtags: readonly string[];
  /** One code for all that name the same language. */
  readonly language: string;
  /** "" for a language that has only one. */
  readonly script: string;
  readonly region: string;
  /** The region that the language would have if the tag named none. */
  readonly home: string;
}

/** Tags come from requests too, so the cache has a bound. */
const MAX_CACHED = 1000;
const cache = new Map<string, Parts>();

function lookUp(list: string, key: string): string | undefined {
  const start = list.indexOf(` ${key}:`);
  return start < 0 ? undefined : list.slice(start + key.length + 2, list.indexOf(" ", start + 1));
}

function readParts(tag: string): Parts {
  const subtags = tag.split("-");
  const [first] = subtags;
  // "deu" is "de". That much of `Intl` is the same everywhere.
  const short =
    lookUp(ALIASES, first) ?? ((first.length === 3 && parseTag(first)?.language) || first);
  const [, code, written, given] = /^([^-]*)(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?/.exec(
    short + tag.slice(first.length),
  ) as RegExpExecArray;
  const language = code === "no" ? "nb" : code;
  const script =
    written ?? lookUp(SCRIPTS, `${language}-${given}`) ?? lookUp(SCRIPTS, language) ?? "";
  const home = lookUp(REGIONS, `${language}-${script}`) ?? lookUp(REGIONS, language) ?? language;
  return { subtags, language, script, region: given ?? home, home };
}

/** `tag` is in the form that `tagOf` gives. */
export function partsOf(tag: string): Parts {
  let parts = cache.get(tag);
  if (!parts) {
    parts = readParts(tag.slice(0, 100));
    if (cache.size === MAX_CACHED) cache.clear();
    if (tag.length <= 100) cache.set(tag, parts);
  }
  return parts;
}
