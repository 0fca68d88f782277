// Writes what an edge tests a segment against: an automaton, or a mixed segment's list of them.

import { MIXED } from "../engine/layout.js";
import { ANYTHING, type Expression } from "../pattern/constraint.js";
import type { Param, Segment } from "../pattern/segment.js";
import { compileAutomaton } from "./automaton.js";
import { expressionOf } from "./spelling.js";
import type { Writer } from "./writer.js";

/** Gives a guard's address, or 0 if the segment needs none. Automata are shared. */
export function createGuardWriter(
  writer: Writer,
  flags: number,
): (segment: Segment, route: string) => number {
  const known = new Map<string, number>();

  return ({ kind, parts, params }, route) => {
    function automaton(key: string, expression: Expression): number {
      const address = known.get(key) ?? writer.write(compileAutomaton(expression, route));
      known.set(key, address);
      return address;
    }

    function automatonOf(part: string | Param): number {
      if (typeof part === "string") return automaton(`=${part}`, expressionOf(part, flags));
      return automaton(`:${part.constraint}`, part.expression ?? ANYTHING);
    }

    if (kind === MIXED) {
      const paramBits = parts.reduce(
        (bits, part, index) => bits | (+(typeof part !== "string") << index),
        0,
      );
      return writer.write([parts.length, paramBits, ...parts.map(automatonOf)]);
    }
    const [prefix] = parts;
    if (typeof prefix === "string") {
      return automaton(`*${prefix}`, { sequence: [expressionOf(prefix, flags), ANYTHING] });
    }
    return params[0]?.expression ? automatonOf(params[0]) : 0;
  };
}
