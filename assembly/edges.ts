// Tests a segment against the edge of a param or of a mixed segment.

import { EDGE_CHILD, EDGE_GUARD, EDGE_KIND, MIXED } from "../src/engine/layout";
import { accepts } from "./automaton";
import { capture } from "./captures";
import { trieHalf, trieWord } from "./memory";
import { splitMixed } from "./mixed";

export function childOf(edge: i32): i32 {
  return trieWord(edge + EDGE_CHILD);
}

/** Captures the params and gives the next free capture, or 0 if the text does not fit. */
export function takeSegment(edge: i32, start: i32, end: i32, next: i32): i32 {
  const guard = trieWord(edge + EDGE_GUARD);
  if (trieHalf(edge + EDGE_KIND) === MIXED) return splitMixed(guard, start, end, next);
  if (start === end || (guard && !inline.always(accepts(guard, start, end)))) return 0;
  return capture(next, start, end);
}
