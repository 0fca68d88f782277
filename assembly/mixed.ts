// Splits a segment such as ":name.:ext" among its parts, in time linear in its length. Each part takes
// the longest text that leaves a match for the rest. Trying settles most segments. Where that takes too
// long, a backward pass marks where each part could start, and each takes the longest text up to a mark.

import {
  AUTOMATON_STATES,
  LIVE_STATES,
  MAX_STATES,
  PARTS_AUTOMATA,
  PARTS_COUNT,
  PARTS_PARAMS,
} from "../src/engine/layout";
import { cellAt, classAt, fitEnd, fits, longestFit, rowSizeOf, rowsOf, START } from "./automaton";
import { capture } from "./captures";
import { isContinuation } from "./decode";
import { marksAt, textByte, trieHalf, trieWord, within } from "./memory";

/** How many more bytes the automata may read while trying. That keeps it linear. */
let allowance = 0;

/** Captures the params and gives the next free capture, or 0 if the text does not fit. */
export function splitMixed(parts: i32, start: i32, end: i32, next: i32): i32 {
  allowance = end - start + 256;
  const tried = tryParts(parts, 0, start, end, next);
  if (allowance >= 0) return tried;

  const count = trieWord(parts + PARTS_COUNT);
  for (let offset = start; offset < end; offset++) store<i32>(marksAt(offset), 0);
  store<i32>(marksAt(end), 1 << count);
  for (let part = count - 1; part >= 0; part--)
    markStarts(automatonOf(parts, part), part, start, end);
  return canStart(0, start) ? takeParts(parts, start, end, next) : 0;
}

/** Tries each end that the part can have, the last first, with the parts after it. */
function tryParts(parts: i32, part: i32, start: i32, end: i32, next: i32): i32 {
  if (part === trieWord(parts + PARTS_COUNT)) return start === end ? next : 0;
  longestFit(automatonOf(parts, part), start, end, 0);
  const stop = fitEnd;
  allowance -= stop - start + 1;
  for (let ends = fits; ends && allowance >= 0; ends &= ends - 1) {
    const partEnd = stop - i32(ctz(ends));
    if (partEnd === start) break;
    const taken = tryParts(
      parts,
      part + 1,
      partEnd,
      end,
      takePart(parts, part, start, partEnd, next),
    );
    if (taken) return taken;
  }
  // Only the last 64 ends are known.
  if (stop - start > 64) allowance = -1;
  return 0;
}

function takePart(parts: i32, part: i32, start: i32, end: i32, next: i32): i32 {
  return (trieWord(parts + PARTS_PARAMS) >> part) & 1 ? capture(next, start, end) : next;
}

/** Each part ends where the next is marked. */
function takeParts(parts: i32, start: i32, end: i32, next: i32): i32 {
  for (let part = 0; part < trieWord(parts + PARTS_COUNT); part++) {
    const partEnd = longestFit(automatonOf(parts, part), start, end, 2 << part);
    next = takePart(parts, part, start, partEnd, next);
    start = partEnd;
  }
  return next;
}

function automatonOf(parts: i32, part: i32): i32 {
  return trieWord(parts + PARTS_AUTOMATA + part * 4);
}

function canStart(part: i32, offset: i32): i32 {
  return (load<i32>(marksAt(offset)) >> part) & 1;
}

/** Marks each offset at which the part can start. */
function markStarts(automaton: i32, part: i32, start: i32, end: i32): void {
  const states = trieWord(automaton + AUTOMATON_STATES);
  const rows = rowsOf(automaton);
  const size = rowSizeOf(automaton);
  // A state is live at an offset if the text from there can take it to a mark of the next part.
  // State 0 never is, and its byte is never written.
  let live = within(LIVE_STATES, states, LIVE_STATES, LIVE_STATES + MAX_STATES);
  let spare = LIVE_STATES + MAX_STATES;
  let anyLive = 0;
  for (let offset = end; offset >= start; offset--) {
    const canEnd = canStart(part + 1, offset);
    if (!(anyLive | canEnd) || (offset < end && isContinuation(textByte(offset)))) continue;

    const characterClass = anyLive ? inline.always(classAt(automaton, offset)) : 0;
    let nowLive = 0;
    for (let state = START, row = rows + size; state < states; state++, row += size) {
      const goesOn = anyLive & load<u8>(live + cellAt(row, characterClass));
      // Only a step counts as a start, so no part is ever empty.
      if (goesOn && state === START) {
        store<i32>(marksAt(offset), load<i32>(marksAt(offset)) | (1 << part));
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
}
