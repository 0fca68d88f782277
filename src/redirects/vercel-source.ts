// Turns a source in the syntax of path-to-regexp 6, which Vercel and Next use, into a pattern.

import { quote } from "../error.js";
import { parseConstraint } from "../pattern/constraint.js";
import { escapeUrlText, spellParam, spellWildcard } from "../pattern/escape.js";
import { constraintEnd } from "../pattern/segment.js";
import { takesNothing, takesSlash } from "../pattern/takes.js";
import { refusePart } from "../routes/imported.js";
import type { Rule } from "./rule.js";
import { splatFor } from "./syntax.js";

interface Capture {
  /** One without a name is named by its place, as in "$1". */
  readonly name: string;
  /** "" for any text but a slash. */
  readonly regex: string;
  readonly modifier: string;
}

export interface Source extends Pick<Rule, "needs" | "skipsRoot"> {
  readonly path: string;
  readonly names: string[];
}

function refuseSyntax(syntax: string, cure: string): never {
  return refusePart(`${syntax} is not served. ${cure}.`);
}

/** The texts, and the captures between them. */
function tokenize(source: string): [string[], Capture[]] {
  const texts = [""];
  const captures: Capture[] = [];
  const token = /:(\w+)|(?=\()|\\?(.)/sy;
  while (token.lastIndex < source.length) {
    const [whole, name, character] = token.exec(source) as RegExpExecArray;
    if (/^[{}*+?:]$/.test(whole))
      refuseSyntax(
        `a bare ${quote(whole)}`,
        'Write ":path*" for the rest of a path, or a rule for each case',
      );
    if (character !== undefined) {
      texts[captures.length] += character;
      continue;
    }
    const open = token.lastIndex;
    const end = source[open] === "(" ? constraintEnd(source, open) + 1 : open;
    if (end === 0) refusePart('it has an open "(". Close it.');
    const modifier = /^[?*+]/.exec(source.slice(end))?.[0] ?? "";
    const regex = source.slice(open, end).slice(1, -1);
    captures.push({
      name: name ?? `$${captures.length + 1}`,
      regex: regex === "[^/]+" ? "" : regex,
      modifier,
    });
    texts.push("");
    token.lastIndex = end + modifier.length;
  }
  return [texts, captures];
}

function constraintOf({ regex }: Capture, after: string, next: Capture | undefined): string {
  if (regex) {
    const expression = parseConstraint(regex, { pattern: regex, offset: 0 });
    if (takesSlash(expression) || takesNothing(expression))
      refuseSyntax(
        `${quote(`(${regex})`)}, which can take a "/" or nothing,`,
        'Write "(.*)", or a rule for each case',
      );
    return `(${regex})`;
  }
  if (!next || after.includes("/")) return "";
  // There the first of two params takes as little as it can, and here as much.
  if (after.length !== 1 || next.regex)
    refuseSyntax(
      "a param before another in its segment",
      'Give it an expression, such as "(\\w+)"',
    );
  return `(.[^${after.replace(/\W/, "\\$&")}]*)`;
}

export function readVercelSource(source: string): Source {
  const [texts, captures] = tokenize(source);
  let path = escapeUrlText(texts[0]);
  let needs: Rule["needs"];
  for (const [index, capture] of captures.entries()) {
    const { name, regex, modifier } = capture;
    const after = texts[index + 1];
    const next = captures[index + 1];
    const isWhole = texts[index].endsWith("/") && (after[0] === "/" || (!after && !next));
    if (regex === ".*" || regex === ".+") {
      if (modifier) refuseSyntax(quote(`(${regex})${modifier}`), `Leave out the "${modifier}"`);
      path += splatFor(name, path, after + (next ? ":" : ""));
      if (regex === ".+") needs = "text";
      if (needs === "text" && captures.some((each) => each.modifier === "?"))
        refuseSyntax('"(.+)" beside an optional param', 'Write ":path+" or "(.*)"');
    } else if (modifier && (!isWhole || (regex && modifier !== "?"))) {
      refuseSyntax(
        `this "${modifier}"`,
        "Give its param a segment of its own, without an expression",
      );
    } else if (modifier === "*" || modifier === "+") {
      path += spellWildcard(name, modifier === "+");
      needs = "segments";
    } else {
      path += spellParam(name, after) + constraintOf(capture, after, next) + modifier;
    }
    path += escapeUrlText(after);
  }
  const skipsRoot =
    texts.join("") === "/".repeat(captures.length) &&
    captures.every(({ modifier }) => modifier === "?" || modifier === "*");
  return {
    path,
    names: captures.map(({ name }) => name),
    ...(needs && { needs }),
    ...(skipsRoot && { skipsRoot }),
  };
}
