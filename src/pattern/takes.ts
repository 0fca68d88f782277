// What an expression can take that a param in one segment never does.

import type { Expression } from "./constraint.js";

const SLASH = 0x2f;

export function takesSlash(expression: Expression): boolean {
  if ("ranges" in expression)
    return expression.ranges.some(([start, end]) => start <= SLASH && SLASH < end);
  if ("repeated" in expression) return takesSlash(expression.repeated);
  return ("choices" in expression ? expression.choices : expression.sequence).some(takesSlash);
}

export function takesNothing(expression: Expression): boolean {
  if ("ranges" in expression) return false;
  if ("repeated" in expression) return expression.min === 0 || takesNothing(expression.repeated);
  return "choices" in expression
    ? expression.choices.some(takesNothing)
    : expression.sequence.every(takesNothing);
}
