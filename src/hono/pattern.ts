// Reads Hono's patterns as its TrieRouter does.

import { UnsupportedPathError } from "hono/router";
import { PARAM, WILDCARD } from "../engine/layout.js";
import { RouteError } from "../error.js";
import { checkLimit } from "../limits.js";
import type { Expression } from "../pattern/constraint.js";
import { literal, type Segment } from "../pattern/segment.js";
import { parseRegex, takesNothing, takesSlash } from "./regex.js";

/** One way in which a pattern can match. */
export interface Form {
  readonly segments: readonly Segment[];
  /** Equal for forms that match the same paths. */
  readonly shape: string;
  /** A name for each value that a match has, or "" for a "*" in the middle. */
  readonly names: readonly string[];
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

function parseParam(label: string, next: string | undefined, path: string): Segment {
  const [, name, source] =
    /^:([^{}]+)(?:\{(.+)\})?$/.exec(label) ?? refuse(`"${label}" is no param`);
  if (name === "__proto__") refuse('"__proto__" cannot name a param');
  if (!source) return binding(PARAM, name);
  const expression = parseRegex(source, path);
  // At the end, Hono runs the expression on all the rest of the path.
  if (next === undefined) return binding(WILDCARD, name, "", source, expression);
  if (takesSlash(expression) || takesNothing(expression))
    refuse(`"${label}" may take more or less than one segment, and is not last`);
  // Before text, Hono pastes that text into the expression as a look-ahead.
  if (!/^[:*]/.test(next) && (/[\\^$*+?()[\]{}|]/.test(next) || /\$(\||$)/.test(source))) {
    refuse(`"${label}" has an anchor, or stands before special characters`);
  }
  return binding(PARAM, name, "", source, expression);
}

function parseLabel(label: string, next: string | undefined, path: string): Segment {
  if (label[0] === ":") return parseParam(label, next, path);
  if (label === "" || label.indexOf("*") !== label.length - 1) return literal(label);
  if (next === undefined) return binding(WILDCARD, "", label.slice(0, -1));
  return label === "*"
    ? binding(PARAM, "")
    : refuse(`versions of Hono disagree on "${label}" before the end`);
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

function formsOf(labels: readonly string[], path: string): Form[] {
  if (labels.at(-1) === "*" && labels.at(-2) === "*") refuse('versions of Hono disagree on "/*/*"');
  if (
    labels.some(
      (label, index) =>
        /^:.*\}$/s.test(label) && labels[index + 1] === "" && index + 2 < labels.length,
    )
  ) {
    refuse('Hono never matches a regular expression before "//"');
  }
  if (labels.length === 0) return [];

  const segments = labels.map((label, index) => parseLabel(label, labels[index + 1], path));
  const names = segments.flatMap(({ kind, params }) =>
    params.flatMap(({ name }) => (name || kind === PARAM ? name : [])),
  );
  checkLimit("params in a route", segments.filter(({ params }) => params[0]).length, path);
  const shape = JSON.stringify(labels.map((label) => label.replace(/^:[^{]+/, ":")));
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
      `waytrie cannot serve "${path}" exactly: ${error.message} Change it, or put a TrieRouter after this one in a SmartRouter.`,
    );
  }
}
