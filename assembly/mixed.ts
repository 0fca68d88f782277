// Splits a segment such as ":name.:ext" among its parts, in time linear in its length. Each part
// takes the longest text that it can. If that leaves too little for the rest, a backward pass marks
// where each part could start with the rest still matching, and each takes the longest text up to a mark.

import {
  AUTOMATON_STATES,
  LIVE_STATES,
  MAX_STATES,
  PARTS_AUTOMATA,
  PARTS_COUNT,
  PARTS_PARAMS,
} from "../src/engine/layout";
import { cellAt, classAt, longestFit, rowSizeOf, rowsOf, START } from "./automaton";
import { capture } from "./captures";
import { isContinuation } from "./decode";
import { marksAt, textByte, trieHalf, trieWord, within } from "./memory";

/** Captures the params and gives the next free capture, or 0 if the text does not fit. */
export function splitMixed(parts: i32, start: i32, end: i32, next: i32): i32 {
  const taken = takeParts(parts, start, end, next, 0);
  if (taken) return taken;

  const count = trieWord(parts + PARTS_COUNT);
  for (let offset = start; offset < end; offset++) store<i32>(marksAt(offset), 0);
  store<i32>(marksAt(end), 1 << count);
  for (let part = count - 1; part >= 0; part--) {
    if (!markStarts(automatonOf(parts, part), part, start, end)) return 0;
  }
  return takeParts(parts, start, end, next, 2);
}

/** `mark` is the bit at which the first part may end, or 0 to heed no marks. */
function takeParts(parts: i32, start: i32, end: i32, next: i32, mark: i32): i32 {
  for (let part = 0; part < trieWord(parts + PARTS_COUNT); part++) {
    const partEnd = longestFit(automatonOf(parts, part), start, end, mark << part);
    if (partEnd <= start) return 0;
    if ((trieWord(parts + PARTS_PARAMS) >> part) & 1) next = capture(next, start, partEnd);
    start = partEnd;
  }
  return start === end ? next : 0;
}

function automatonOf(parts: i32, part: i32): i32 {
  return trieWord(parts + PARTS_AUTOMATA + part * 4);
}

function canStart(part: i32, offset: i32): i32 {
  return (load<i32>(marksAt(offset)) >> part) & 1;
}

/** Marks each offset at which the part can start. False if there is none. */
function markStarts(automaton: i32, part: i32, start: i32, end: i32): bool {
  const states = trieWord(automaton + AUTOMATON_STATES);
  const rows = rowsOf(automaton);
  const size = rowSizeOf(automaton);
  // A state is live at an offset if the text from there can take it to a mark of the next part.
  // State 0 never is, and its byte is never written.
  let live = within(LIVE_STATES, states, LIVE_STATES, LIVE_STATES + MAX_STATES);
  let spare = LIVE_STATES + MAX_STATES;
  let anyLive = 0;
  let marked = false;
  for (let offset = end; offset >= start; offset--) {
    const canEnd = canStart(part + 1, offset);
    if (!(anyLive | canEnd) || (offset < end && isContinuation(textByte(offset)))) continue;

    const characterClass = anyLive ? classAt(automaton, offset) : 0;
    let nowLive = 0;
    for (let state = START, row = rows + size; state < states; state++, row += size) {
      const goesOn = anyLive & load<u8>(live + cellAt(row, characterClass));
      // Only a step counts as a start, so no part is ever empty.
      if (goesOn && state === START) {
        store<i32>(marksAt(offset), load<i32>(marksAt(offset)) | (1 << part));
        marked = true;
      }
      const isLive = goesOn | (canEnd & trieHalf(row));
      store<u8>(spare + state, isLive);
      nowLive |= isLive;
    }
    anyLive = nowLive;
    const previous = live;
    live = spare;
    spare = previous;
  }
  return marked;
}
