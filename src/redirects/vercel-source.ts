// Turns a source in the syntax of path-to-regexp 6, which Vercel and Next use, into a pattern.
// Where no pattern can say the same, the rule gets that library's `RegExp`.

import { type Key, parse, tokensToRegexp } from "path-to-regexp";
import { KEEP_TRAILING_SLASH } from "../engine/layout.js";
import { RouteError } from "../error.js";
import { parseConstraint } from "../pattern/constraint.js";
import { spellParam, spellWildcard } from "../pattern/escape.js";
import { createParser } from "../pattern/parse.js";
import { constraintEnd } from "../pattern/segment.js";
import { takesNothing, takesSlash } from "../pattern/takes.js";
import { refusePart } from "../routes/imported.js";
import { asHeader } from "../url/encode.js";
import { marked, patternOf } from "./escapes.js";
import type { Rule } from "./rule.js";
import { patternUnder, splatFor } from "./syntax.js";

interface Capture {
  /** One without a name is named by its place, as in "$1". */
  readonly name: string;
  /** "" for any text but a slash. */
  readonly regex: string;
  readonly modifier: string;
}

export interface Source extends Pick<Rule, "needs" | "skipsRoot" | "regex"> {
  readonly path: string;
  /** As a destination names them. */
  readonly names: string[];
}

function giveUp(): never {
  return refusePart("no pattern says the same.");
}

/** The texts, and the captures between them. */
function tokenize(source: string): [string[], Capture[]] {
  const texts = [""];
  const captures: Capture[] = [];
  const token = /:(\w+)|(?=\()|\\?(.)/sy;
  while (token.lastIndex < source.length) {
    const [whole, name, character] = token.exec(source) as RegExpExecArray;
    if (/^[{}*+?:]$/.test(whole)) giveUp();
    if (character !== undefined) {
      texts[captures.length] += character;
      continue;
    }
    const open = token.lastIndex;
    const end = source[open] === "(" ? constraintEnd(source, open) + 1 : open;
    if (end === 0) giveUp();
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
    if (takesSlash(expression) || takesNothing(expression)) giveUp();
    return `(${regex})`;
  }
  if (!next || after.includes("/")) return "";
  // There the first of two params takes as little as it can, and here as much.
  if (after.length !== 1 || next.regex) giveUp();
  return `(.[^${after.replace(/\W/, "\\$&")}]*)`;
}

function asPattern(source: string): Source {
  const [texts, captures] = tokenize(source);
  let path = patternOf(texts[0]);
  let needs: Rule["needs"];
  for (const [index, capture] of captures.entries()) {
    const { name, regex, modifier } = capture;
    const after = texts[index + 1];
    const next = captures[index + 1];
    const isWhole = texts[index].endsWith("/") && (after[0] === "/" || (!after && !next));
    if (regex === ".*" || regex === ".+") {
      if (modifier) giveUp();
      path += splatFor(name, path, after + (next ? ":" : ""));
      if (regex === ".+") needs = "text";
      if (needs === "text" && captures.some((each) => each.modifier === "?")) giveUp();
    } else if (modifier && (!isWhole || (regex && modifier !== "?"))) {
      giveUp();
    } else if (modifier === "*" || modifier === "+") {
      path += spellWildcard(name, modifier === "+");
      needs = "segments";
    } else {
      path += spellParam(name, after) + constraintOf(capture, after, next) + modifier;
    }
    path += patternOf(after);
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

function asRegex(source: string): Source {
  const keys: Key[] = [];
  const options = { strict: true, sensitive: true, delimiter: "/" };
  try {
    const tokens = parse(asHeader(marked(source)), options);
    // Vercel runs version 6.1, in which the second param of ":a-:b" may hold a "-" too.
    for (const token of tokens)
      if (
        typeof token === "object" &&
        token.pattern.startsWith("(?:(?!") &&
        !source.includes(token.pattern)
      )
        token.pattern = "[^/]+?";
    const regex = tokensToRegexp(tokens, keys, options).source;
    const [first, second] = parse(source, options);
    // "/docs/:path(.*)" is all under "/docs", though the "/" goes with the param.
    const isParted =
      typeof second === "object" && second.prefix[0] === "/" && !/[?*]/.test(second.modifier);
    return {
      path: patternUnder(typeof first === "string" ? first + (isParted ? "/" : "") : ""),
      names: keys.map(({ name }, index) => (typeof name === "string" ? name : `$${index + 1}`)),
      regex,
    };
  } catch (error) {
    return refusePart(
      `Vercel cannot read the source: ${(error as Error).message}. Write ":path*" for the rest of a path, and put a "\\" before a mark that is text.`,
    );
  }
}

export function readVercelSource(source: string): Source {
  try {
    const read = asPattern(source);
    createParser(KEEP_TRAILING_SLASH)(read.path);
    return read;
  } catch (error) {
    if (error instanceof RouteError) return asRegex(source);
    throw error;
  }
}
