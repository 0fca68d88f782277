// Runs the deterministic automata that constraints and mixed segments compile to.

import { AUTOMATON_ASCII, AUTOMATON_BOUNDS, AUTOMATON_CLASSES } from "../src/engine/layout";
import { codePointAt, widthOf } from "./decode";
import { marksAt, textByte, trieByte, trieHalf, trieWord } from "./memory";

export const START = 1;

/** Where the last `longestFit` stopped, and a bit for each of the 64 offsets up to there at which it accepted, from there back. */
export let fitEnd = 0;
export let fits: u64 = 0;

/** The class of the code point that starts at the offset. */
export function classAt(automaton: i32, offset: i32): i32 {
  const byte = textByte(offset);
  return byte < 0x80
    ? trieByte(automaton + AUTOMATON_ASCII + byte)
    : wideClassAt(automaton, offset);
}

function wideClassAt(automaton: i32, offset: i32): i32 {
  const point = codePointAt(offset);
  let low = 0;
  let high = trieWord(automaton + AUTOMATON_CLASSES);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (trieWord(automaton + AUTOMATON_BOUNDS + middle * 4) <= point) low = middle;
    else high = middle;
  }
  return low;
}

/** Where the row of state 0 starts. A row's first cell says whether it accepts, and `cellAt` finds the others. */
export function rowsOf(automaton: i32): i32 {
  return automaton + AUTOMATON_BOUNDS + trieWord(automaton + AUTOMATON_CLASSES) * 4;
}

export function rowSizeOf(automaton: i32): i32 {
  return trieWord(automaton + AUTOMATON_CLASSES) * 2 + 2;
}

/** The next state, from a row. */
export function cellAt(row: i32, characterClass: i32): i32 {
  return trieHalf(row + 2 + characterClass * 2);
}

/**
 * Runs the automaton from `start` until it fails or comes to `end`. Gives the last offset at which it accepts
 * and that has the bit `mark` in `PART_STARTS`.
 */
export function longestFit(automaton: i32, start: i32, end: i32, mark: i32): i32 {
  const rows = rowsOf(automaton);
  const size = rowSizeOf(automaton);
  let longest = -1;
  let row = rows + START * size;
  let recent = u64(trieHalf(row));
  while (start < end && row !== rows) {
    const byte = textByte(start);
    const width = byte < 0x80 ? 1 : widthOf(byte);
    row = rows + size * cellAt(row, inline.always(classAt(automaton, start)));
    start += width;
    recent = (recent << width) | u64(trieHalf(row));
    if (mark && trieHalf(row) && load<i32>(marksAt(start)) & mark) longest = start;
  }
  fitEnd = start;
  fits = recent;
  return longest;
}

export function accepts(automaton: i32, start: i32, end: i32): bool {
  longestFit(automaton, start, end, 0);
  return (i32(fits) & 1) !== 0;
}
