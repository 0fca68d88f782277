// Writes text and names in pattern syntax.

/** The pattern that matches just this text. A "/" still parts its segments. */
export function escapePattern(text: string): string {
  return text.replace(/[\\:*?#%{}()]/g, "\\$&");
}

/** Spells text so that a pattern reads it as one literal. */
export function escapeText(text: string): string {
  return escapePattern(text).replaceAll("/", "\\/");
}

/** `after` is the text that will follow, which must not read as more of the name. */
export function spellParam(name: string, after = ""): string {
  return /^[A-Za-z_]\w*$/.test(name) && !/^[\w-]/.test(after) ? `:${name}` : `:"${name}"`;
}

/** A `filled` one takes one segment or more. */
export function spellWildcard(name: string, filled: boolean, after = ""): string {
  return `*${spellParam(name, after).slice(1)}${filled ? "+" : ""}`;
}

/** For text that is spelled as in a URL, where "%20" is a space. */
export function escapeUrlText(text: string): string {
  return escapePattern(text).replace(/\\(%[\da-f]{2})/gi, "$1");
}
