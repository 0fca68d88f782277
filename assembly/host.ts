// Reduces an authority to its host, in `HOST`, and lists the host's labels in `LABELS`.

import {
  HOST,
  LABELS,
  MAX_HOST_BYTES,
  RECORD_HOST,
  SEGMENTS,
  SPAN,
  TEXT,
} from "../src/engine/layout";
import { AT, COLON, DOT, isDigit, toLower } from "./ascii";
import { setSpan, setTextByte, textByte, within } from "./memory";
import { authorityEnd, authorityStart } from "./scan";

const HOST_OFFSET = HOST - TEXT;

/**
 * Takes the host that the caller wrote to `HOST` if `givenLength` is not 0, else the URL's.
 * Gives the end of the list of labels, which is empty if there is no host.
 */
export function scanHost(givenLength: i32): i32 {
  let start = givenLength ? HOST_OFFSET : authorityStart;
  let end = withoutPort(start, givenLength ? HOST_OFFSET + givenLength : authorityEnd);
  for (let offset = start; offset < end; offset++) {
    if (textByte(offset) === AT) start = offset + 1;
  }
  if (end > start && textByte(end - 1) === DOT) end--;

  const length = max(end - start, givenLength) > MAX_HOST_BYTES ? 0 : end - start;
  let changed = 0;
  let span = LABELS;
  let labelStart = HOST_OFFSET;
  let isWellFormed = true;
  for (let index = 0; index <= length; index++) {
    const offset = HOST_OFFSET + index;
    const given = index < length ? textByte(start + index) : DOT;
    const byte = toLower(given);
    changed |= byte ^ given;
    setTextByte(offset, byte);
    if (byte === DOT && isWellFormed) {
      // ".example.com" is nobody's subdomain.
      isWellFormed = offset !== labelStart;
      setSpan(within(span, SPAN, LABELS, SEGMENTS), labelStart, offset);
      span += SPAN;
      labelStart = offset + 1;
    }
  }
  // A host that was in lower case already can be sliced from the caller's URL.
  if (changed | givenLength) start = HOST_OFFSET;
  setSpan(RECORD_HOST, start, start + length);
  return isWellFormed ? span : LABELS;
}

function withoutPort(start: i32, end: i32): i32 {
  let digits = end;
  while (digits > start && isDigit(textByte(digits - 1))) digits--;
  return digits > start && textByte(digits - 1) === COLON ? digits - 1 : end;
}
