// Locale names as gettext and the C library write them.

import { tagOf } from "./tag.js";

const SCRIPTS = new Map([
  ["latin", "latn"],
  ["latn", "latn"],
  ["cyrillic", "cyrl"],
  ["cyrl", "cyrl"],
  ["arabic", "arab"],
  ["devanagari", "deva"],
  ["shaw", "shaw"],
]);

/** "sr_RS.UTF-8@latin" is "sr-latn-rs", "ca@valencia" is "ca-valencia", and "de_DE@euro" is "de-de". */
export function tagOfPosix(name: string): string {
  const [language, ...rest] = tagOf(name.split(/[.@]/)[0]).split("-");
  const modifier = /@([^.]*)/.exec(name)?.[1].toLowerCase();
  const script = SCRIPTS.get(modifier ?? "");
  if (script) return [language, script, ...rest].join("-");
  const isVariant = modifier !== undefined && modifier !== "euro";
  // A variant has five to eight letters. Others, as in "en@quot", become private subtags.
  const variant = !isVariant ? [] : /^\w{5,8}$/.test(modifier) ? [modifier] : ["x", modifier];
  return [language, ...rest, ...variant].join("-");
}
