// Writes what an edge tests a segment against: an automaton, or a mixed segment's list of them.

import { MIXED } from "../engine/layout.js";
import { remember } from "../memo.js";
import { ANYTHING, type Expression } from "../pattern/constraint.js";
import type { Param, Segment } from "../pattern/segment.js";
import { compileAutomaton } from "./automaton.js";
import { expressionOf } from "./spelling.js";
import type { Writer } from "./writer.js";

/** The addresses of an edge's guard and of its suffix, each 0 if it has none. Automata are shared. */
export type GuardWriter = (segment: Segment, route: string) => [guard: number, suffix: number];

export function createGuardWriter(writer: Writer, flags: number): GuardWriter {
  const known = new Map<string, number>();

  return ({ kind, parts, params: [param], suffix, filled }, route) => {
    function automaton(key: string, expression: Expression): number {
      return remember(known, key, () => writer.write(compileAutomaton(expression, route)));
    }

    function automatonOf(part: string | Param): number {
      if (typeof part === "string") return automaton(`=${part}`, expressionOf(part, flags));
      return automaton(`:${part.constraint}`, part.expression ?? ANYTHING);
    }

    function listOf(list: Segment["parts"]): number {
      const paramBits = list.reduce(
        (bits, part, index) => bits | (+(typeof part !== "string") << index),
        0,
      );
      return writer.write([list.length, paramBits, ...list.map(automatonOf)]);
    }

    if (kind === MIXED) return [listOf(parts), 0];
    const [prefix] = parts;
    // A guard needs a segment to test, so even one that takes anything makes a wildcard take one.
    const guard =
      typeof prefix === "string"
        ? automaton(`*${prefix}`, { sequence: [expressionOf(prefix, flags), ANYTHING] })
        : filled || param?.expression
          ? automatonOf(param)
          : 0;
    return [guard, suffix ? listOf([param, suffix]) : 0];
  };
}
