// Reads Hono's patterns as its TrieRouter does. A last "*" may take nothing even after another "*",
// as in all of Hono's routers but the TrieRouter of Hono 4.

import { UnsupportedPathError } from "hono/router";
import { LITERAL, PARAM, WILDCARD } from "../engine/layout.js";
import { RouteError } from "../error.js";
import { checkLimit } from "../limits.js";
import type { Expression } from "../pattern/constraint.js";
import { literal, type Segment } from "../pattern/segment.js";
import { takesNothing, takesSlash } from "../pattern/takes.js";
import { parseRegex } from "./regex.js";
import { compileTail, type Tail } from "./tail.js";

/** One way in which a pattern can match. */
export interface Form {
  readonly segments: readonly Segment[];
  /** Equal for forms that match the same paths. */
  readonly shape: string;
  /** A name for each value that a match has, or "" for a "*" in the middle. */
  readonly names: readonly string[];
  /** Set where the last segment is a wildcard that stands in for the rest of the pattern. */
  readonly tail?: Tail | undefined;
}

function refuse(cause: string): never {
  throw new RouteError("bad-definition", `${cause}.`);
}

function binding(
  kind: number,
  name: string,
  prefix = "",
  constraint = "",
  expression?: Expression,
): Segment {
  const param = { name, index: 0, constraint, expression };
  return { kind, parts: [prefix || param], params: [param], optional: false };
}

function readParam(label: string): [name: string, source: string | undefined] {
  const [, name, source] =
    /^:([^{}]+)(?:\{(.+)\})?$/.exec(label) ?? refuse(`"${label}" is no param`);
  if (name === "__proto__") refuse('"__proto__" cannot name a param');
  if (/\}.*\//.test(label)) refuse(`Hono cuts "${label}" at the "/" after the inner braces`);
  return [name, source];
}

/** Gives `undefined` for a param that only its own `RegExp` can match exactly. */
function parseParam(label: string, next: string | undefined, path: string): Segment | undefined {
  const [name, source] = readParam(label);
  if (!source) return binding(PARAM, name);
  const expression = parseRegex(source, path);
  if (!expression) return undefined;
  // At the end, Hono runs the expression on all the rest of the path.
  if (next === undefined) return binding(WILDCARD, name, "", source, expression);
  // Before text, Hono pastes that text into the expression as a look-ahead.
  const pasted = !/^[:*]/.test(next) && (/[\\^$*+?()[\]{}|]/.test(next) || /\$(\||$)/.test(source));
  if (pasted || takesSlash(expression) || takesNothing(expression)) return undefined;
  return binding(PARAM, name, "", source, expression);
}

function parseLabel(label: string, next: string | undefined, path: string): Segment | undefined {
  if (label[0] === ":") return parseParam(label, next, path);
  const star = label.indexOf("*");
  if (star < 0) return literal(label);
  if (label === "*" && next !== undefined) return binding(PARAM, "");
  if (star === label.length - 1 && next === undefined)
    return binding(WILDCARD, "", label.slice(0, -1));
  return refuse(
    `Hono's own routers disagree on "${label}". Write "/*" for all that follows, or a param such as ":file{.+\\.png}"`,
  );
}

function tailOf(labels: readonly string[]): Tail {
  try {
    return compileTail(labels);
  } catch (error) {
    return refuse((error as SyntaxError).message);
  }
}

/** Splits at each "/" outside braces. */
function labelsOf(path: string): string[] {
  const labels: string[] = [];
  let depth = 0;
  for (const piece of path.split("/")) {
    labels.push(depth > 0 ? `${labels.pop()}/${piece}` : piece);
    depth += piece.split("{").length - piece.split("}").length;
  }
  if (depth !== 0) refuse("its braces do not pair up");
  checkLimit("segments in a pattern", labels.length - 1, path);
  return labels[0] === "" ? labels.slice(1) : labels;
}

/** "/a/:b?/:c?" is "/a", "/a/:b" and "/a/:b/:c". A "?" counts only if the pattern ends with one. */
function choicesOf(path: string): string[][] {
  const labels = labelsOf(path);
  if (!path.endsWith("?") || !path.includes(":")) return [labels];
  if (labels.some((label) => /^$|\/|^[^:].*\?$|^\?$/s.test(label))) {
    refuse('it has "?" after text, or together with "//" or a "/" in braces');
  }
  const required = labels.map((label) => label.replace(/\?$/, ""));
  const lengths = labels.flatMap((label, index) => (label.endsWith("?") ? [index, index + 1] : []));
  return [...new Set(lengths)].map((length) => (length > 0 ? required.slice(0, length) : [""]));
}

/** Before two last stars, ":a{.+}" takes the whole path in TrieRouter, but not in RegExpRouter. */
function starvesStars(labels: readonly string[], path: string): boolean {
  const [label, ...stars] = labels.slice(-3);
  if (stars.join("/") !== "*/*" || label[0] !== ":") return false;
  const [, source] = readParam(label);
  const expression = source && parseRegex(source, path);
  return expression ? takesSlash(expression) : false;
}

function formsOf(labels: readonly string[], path: string): Form[] {
  if (starvesStars(labels, path))
    refuse('Hono\'s own routers disagree on "/*/*" after an expression that can take a "/"');
  if (
    labels.some(
      (label, index) =>
        /^:.*\}$/s.test(label) && labels[index + 1] === "" && index + 2 < labels.length,
    )
  ) {
    refuse('Hono never matches a regular expression before "//"');
  }
  if (labels.length === 0) return [];

  const parsed = labels.map((label, index) => parseLabel(label, labels[index + 1], path));
  const names = labels.flatMap((label, index) =>
    label[0] === ":" ? readParam(label)[0] : parsed[index]?.kind === PARAM ? "" : [],
  );
  checkLimit("params in a route", parsed.filter((each) => each?.kind !== LITERAL).length, path);
  const shape = JSON.stringify(labels.map((label) => label.replace(/^:[^{]+/, ":")));
  const cut = parsed.indexOf(undefined);
  if (cut >= 0) {
    const segments = [...(parsed.slice(0, cut) as Segment[]), binding(WILDCARD, "")];
    return [{ segments, shape, names, tail: tailOf(labels.slice(cut)) }];
  }
  const segments = parsed as Segment[];
  const form = { segments, shape, names };

  // To Hono "/" is one empty segment, and to the matcher it is none.
  const expression = segments[0].params[0]?.expression;
  const fitsRoot = expression ? takesNothing(expression) : shape === '[""]' || shape === '["","*"]';
  return fitsRoot ? [form, { segments: [], shape: `root ${names.length}`, names }] : [form];
}

export function parseHonoPath(path: string): Form[] {
  try {
    return choicesOf(path).flatMap((labels) => formsOf(labels, path));
  } catch (error) {
    if (!(error instanceof RouteError)) throw error;
    throw new UnsupportedPathError(
      `waytrie cannot serve "${path}" exactly: ${error.message} Change it, or let a SmartRouter fall back on another router.`,
    );
  }
}
