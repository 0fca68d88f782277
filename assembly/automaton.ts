// Runs the deterministic automata that constraints and mixed segments compile to.

import { AUTOMATON_ASCII, AUTOMATON_BOUNDS, AUTOMATON_CLASSES } from "../src/engine/layout";
import { codePointAt, widthOf } from "./decode";
import { textByte, trieByte, trieHalf, trieWord } from "./memory";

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

function rowOf(automaton: i32, state: i32): i32 {
  const classes = trieWord(automaton + AUTOMATON_CLASSES);
  return automaton + AUTOMATON_BOUNDS + classes * 4 + state * (classes + 1) * 2;
}

/** 1 if the state accepts, else 0. */
export function accepting(automaton: i32, state: i32): i32 {
  return trieHalf(rowOf(automaton, state));
}

export function step(automaton: i32, state: i32, characterClass: i32): i32 {
  return trieHalf(rowOf(automaton, state) + 2 + characterClass * 2);
}

export function accepts(automaton: i32, start: i32, end: i32): bool {
  let state = START;
  for (let offset = start; offset < end && state; offset += widthOf(textByte(offset))) {
    state = step(automaton, state, classAt(automaton, offset));
  }
  return accepting(automaton, state) !== 0;
}
