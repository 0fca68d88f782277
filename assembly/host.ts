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
  setSpan(RECORD_HOST, HOST_OFFSET, HOST_OFFSET + length);

  let span = LABELS;
  let labelStart = HOST_OFFSET;
  for (let index = 0; index <= length; index++) {
    const offset = HOST_OFFSET + index;
    const byte = index < length ? toLower(textByte(start + index)) : DOT;
    setTextByte(offset, byte);
    if (byte === DOT) {
      // ".example.com" is nobody's subdomain.
      if (offset === labelStart) return LABELS;
      setSpan(within(span, SPAN, LABELS, SEGMENTS), labelStart, offset);
      span += SPAN;
      labelStart = offset + 1;
    }
  }
  return span;
}

function withoutPort(start: i32, end: i32): i32 {
  let digits = end;
  while (digits > start && isDigit(textByte(digits - 1))) digits--;
  return digits > start && textByte(digits - 1) === COLON ? digits - 1 : end;
}
