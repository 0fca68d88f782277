// Runs the deterministic automata that constraints and mixed segments compile to.

import { AUTOMATON_ASCII, AUTOMATON_BOUNDS, AUTOMATON_CLASSES } from "../src/engine/layout";
import { codePointAt, widthOf } from "./decode";
import { marksAt, textByte, trieByte, trieHalf, trieWord } from "./memory";

export const START = 1;

/** The class of the code point that starts at the offset. */
export function classAt(automaton: i32, offset: i32): i32 {
  const byte = textByte(offset);
  if (byte < 0x80) return trieByte(automaton + AUTOMATON_ASCII + byte);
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
 * The last offset up to `end` at which the automaton accepts the text from `start`, or -1.
 * With a `mark`, only the offsets count that have that bit in `PART_STARTS`.
 */
export function longestFit(automaton: i32, start: i32, end: i32, mark: i32): i32 {
  const rows = rowsOf(automaton);
  const size = rowSizeOf(automaton);
  let longest = -1;
  let offset = start;
  for (let state = START; state; ) {
    const row = rows + state * size;
    if (trieHalf(row) && (!mark || load<i32>(marksAt(offset)) & mark)) longest = offset;
    if (offset >= end) break;
    const byte = textByte(offset);
    if (byte < 0x80) {
      state = cellAt(row, trieByte(automaton + AUTOMATON_ASCII + byte));
      offset++;
    } else {
      state = cellAt(row, classAt(automaton, offset));
      offset += widthOf(byte);
    }
  }
  return longest;
}

export function accepts(automaton: i32, start: i32, end: i32): bool {
  return longestFit(automaton, start, end, 0) === end;
}
