// Reads the regular expression in Hono's ":id{…}" as a constraint, where that means the same.

import { compileAutomaton } from "../compile/automaton.js";
import { RouteError } from "../error.js";
import { type Expression, parseConstraint } from "../pattern/constraint.js";

/**
 * Hono counts UTF-16 units and the matcher code points. The two agree as long as no match can split
 * a surrogate pair between two parts. A part is wide if it takes surrogates, as "." and "[^/]" do.
 */
interface Traits {
  readonly empty: boolean;
  readonly startsWide: boolean;
  readonly endsWide: boolean;
}

const SURROGATE = 0xd800;
const NOTHING: Traits = { empty: true, startsWide: false, endsWide: false };

function refuse(): never {
  throw new RouteError("bad-constraint", "It counts UTF-16 units.");
}

function concatenate(left: Traits, right: Traits): Traits {
  if (left.endsWide && right.startsWide) refuse();
  return {
    empty: left.empty && right.empty,
    startsWide: left.startsWide || (left.empty && right.startsWide),
    endsWide: right.endsWide || (right.empty && left.endsWide),
  };
}

/** `unbounded` says that the expression stands right under a "+" or "*". */
function traitsOf(expression: Expression, unbounded = false): Traits {
  if ("ranges" in expression) {
    const wide = expression.ranges.some(([start, end]) => start <= SURROGATE && SURROGATE < end);
    if (wide && !unbounded) refuse();
    return {
      empty: false,
      startsWide: wide,
      endsWide: wide,
    };
  }
  if ("sequence" in expression)
    return expression.sequence.map((item) => traitsOf(item)).reduce(concatenate, NOTHING);
  if ("choices" in expression) {
    const all = expression.choices.map((choice) => traitsOf(choice));
    const any = (trait: keyof Traits): boolean => all.some((traits) => traits[trait]);
    return {
      empty: any("empty"),
      startsWide: any("startsWide"),
      endsWide: any("endsWide"),
    };
  }
  const { repeated, min, max } = expression;
  const inner = traitsOf(repeated, min <= 1 && max === Infinity);
  if (max > 1 && !("ranges" in repeated)) concatenate(inner, inner);
  return { ...inner, empty: inner.empty || min === 0 };
}

function readRegex(source: string, route: string): Expression {
  // Non-ASCII text and its escapes could name surrogates, or ranges across them.
  if (/[\ud800-\uffff]|\\u(\{|[d-f])/i.test(source)) refuse();
  const spelled = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\./gs, (token) =>
    token === "." ? "[^\\n\\r\\u2028\\u2029]" : token,
  );
  const expression = parseConstraint(spelled, { pattern: route, offset: route.indexOf(source) });
  // This refuses one that could split a surrogate pair.
  traitsOf(expression);
  // One that is too large is found now, not at the first request.
  compileAutomaton(expression, route);
  return expression;
}

/** Gives `undefined` for one that the matcher cannot run, or would read differently. */
export function parseRegex(source: string, route: string): Expression | undefined {
  try {
    return readRegex(source, route);
  } catch (error) {
    if (error instanceof RouteError) return undefined;
    throw error;
  }
}
