// Parses one segment of a path or one label of a host.

import { LITERAL, MIXED, PARAM, WILDCARD } from "../engine/layout.js";
import { checkLimit } from "../limits.js";
import { type Expression, parseConstraint } from "./constraint.js";
import { failAt, type Site } from "./site.js";

export interface Param {
  readonly name: string;
  /** Where it starts in its segment. */
  readonly index: number;
  /** The constraint as written, or "". */
  readonly constraint: string;
  readonly expression?: Expression;
}

export interface Segment {
  /** `LITERAL`, `MIXED`, `PARAM`, `WILDCARD` or `SUBDOMAINS`. */
  readonly kind: number;
  /** Decoded text and params, in order. A literal is one text, and so is a wildcard's prefix. */
  readonly parts: readonly (string | Param)[];
  readonly params: readonly Param[];
  readonly optional: boolean;
  /** Another spelling of a literal: the Unicode form of a label in punycode. */
  readonly alias?: string;
}

export function literal(text: string, alias?: string): Segment {
  return { kind: LITERAL, parts: [text], params: [], optional: false, alias };
}

/** The index of the ")" that closes the constraint opened at `open`, or -1. */
function constraintEnd(source: string, open: number): number {
  let depth = 0;
  let inClass = false;
  for (let index = open; index < source.length; index++) {
    const character = source[index];
    if (character === "\\") index++;
    else if (inClass) inClass = character !== "]";
    else if (character === "[") inClass = true;
    else if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return index;
  }
  return -1;
}

/** Splits at each separator that is neither escaped nor inside a constraint. */
export function splitPattern(source: string, separator: string): string[] {
  if (!/[\\(]/.test(source)) return source.split(separator);
  const pieces: string[] = [];
  const token = /:\w+\(|\\?./gs;
  let start = 0;
  for (let found = token.exec(source); found; found = token.exec(source)) {
    if (found[0] === separator) {
      pieces.push(source.slice(start, found.index));
      start = token.lastIndex;
    } else if (found[0].length > 2) {
      token.lastIndex = constraintEnd(source, token.lastIndex - 1) + 1 || source.length;
    }
  }
  return [...pieces, source.slice(start)];
}

/** A param or wildcard, a run of escapes, or one character with or without a backslash. */
const TOKEN = /[:*](?:[A-Za-z_]\w*)?|(?:%[\dA-Fa-f]{2})+|\\?./suy;

function textOf(token: string, site: Site, index: number): string {
  if (token === "?" || token === "#") {
    const cure = site.pattern.startsWith("#{", site.offset + index)
      ? "Add the interpolation() extension to fill it"
      : `Leave it out, or write "\\${token}". Only a whole ":param" can be optional`;
    failAt(site, index, "query-in-pattern", `a pattern has no query or fragment. ${cure}.`);
  }
  if (token === "{" || token === "}") {
    const name = /^\{(\w+)\}/.exec(site.pattern.slice(site.offset + index))?.[1] ?? "id";
    failAt(
      site,
      index,
      "brace-param",
      `braces make no param. Write ":${name}", or "\\${token}" for a brace.`,
    );
  }
  try {
    if (token[0] === "%") return decodeURIComponent(token);
    if (token !== "\\" && !/\p{Cs}/u.test(token)) return token.replace(/^\\/, "");
  } catch {
    // Reported below, with the other broken escapes.
  }
  return failAt(
    site,
    index,
    "bad-escape",
    'a broken escape or character. Write "%25" for "%" and "\\\\" for "\\".',
  );
}

export function parseSegment(source: string, site: Site): Segment {
  if (/^[\w~-][\w.~-]*$/.test(source)) return literal(source);

  const parts: (string | Param)[] = [];
  const params: Param[] = [];
  let wildcard = false;
  let optional = false;
  for (let next = 0; next < source.length; ) {
    const index = next;
    TOKEN.lastIndex = index;
    const [token] = TOKEN.exec(source) as RegExpExecArray;
    next += token.length;
    const previous = parts.at(-1);

    if (token[0] === "*") {
      if (params.length > 0 || next < source.length) {
        failAt(
          site,
          index,
          "bad-wildcard",
          'a wildcard ends its segment and follows only text. Write "/*name", or "\\*" for a star.',
        );
      }
      params.push({ name: token.slice(1) || "*", index, constraint: "" });
      wildcard = true;
    } else if (token[0] === ":") {
      if (token === ":")
        failAt(
          site,
          index,
          "nameless-param",
          '":" has no name. Write ":name", or "\\:" for a colon.',
        );
      if (typeof previous === "object") {
        failAt(
          site,
          index,
          "adjacent-params",
          `nothing parts ":${previous.name}" from "${token}". Put text between them.`,
        );
      }
      let constraint = "";
      let expression: Expression | undefined;
      if (source[next] === "(") {
        const close = constraintEnd(source, next);
        if (close < 0)
          failAt(
            site,
            next,
            "bad-constraint",
            'the constraint never ends. Close each "(" and "[".',
          );
        constraint = source.slice(next + 1, close);
        expression = parseConstraint(constraint, { ...site, offset: site.offset + next + 1 });
        next = close + 1;
      }
      const param = { name: token.slice(1), index, constraint, expression };
      parts.push(param);
      checkLimit("params in a segment", params.push(param), site.pattern, site.offset + index);
      optional = index === 0 && source.slice(next) === "?";
      if (optional) next++;
    } else if (typeof previous === "string") {
      parts[parts.length - 1] += textOf(token, site, index);
    } else {
      parts.push(textOf(token, site, index));
    }
  }

  if (params.length > 0) {
    return {
      kind: wildcard ? WILDCARD : parts.length > 1 ? MIXED : PARAM,
      parts,
      params,
      optional,
    };
  }
  if (parts[0] === "." || parts[0] === "..") {
    failAt(site, 0, "dot-segment", "a dot segment never matches. Write the path that it leads to.");
  }
  return literal(parts.join(""));
}
