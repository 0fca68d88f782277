// What the dialects have in common.

import { quote } from "../error.js";
import { spellWildcard } from "../pattern/escape.js";
import { refusePart } from "../routes/imported.js";
import { patternOf } from "./escapes.js";

export function refuseCondition(condition: string): never {
  return refusePart(
    `the condition ${quote(condition)} is not served. Remove the rule, and test for that in code.`,
  );
}

/** The words of a line of _redirects, without its comment. None for a line that has no rule. */
export function wordsOf(line: string): string[] {
  const words = line.split(/\s+/).filter(Boolean);
  const comment = words.findIndex((word) => word[0] === "#");
  return comment < 0 ? words : words.slice(0, comment);
}

/** A word such as "Country=nl" or "id=:id". */
export function isPair(word: string): boolean {
  return /^[^/:]+=/.test(word);
}

export function refuseLine(): never {
  return refusePart(
    'it is no rule. Write a source, a destination and maybe a status: "/old /new 301".',
  );
}

/** The pattern that narrows the rules down for a `RegExp`: the whole segments of the text that it starts with, and then anything. */
export function patternUnder(text: string): string {
  return `${patternOf(text.replace(/\/*[^/]*$/, ""))}/*`;
}

/** A splat is any text, so "/a/*" matches "/a/" but not "/a". */
export function splatFor(name: string, before: string, after: string): string {
  const isWholePath = before === "/" && after === "";
  const isWholeSegment = before.endsWith("/") && /^(\/|$)/.test(after);
  return (
    spellWildcard(name, isWholeSegment && !isWholePath, after) + (after[0] === "+" ? "\\" : "")
  );
}
