// Reduces an authority to its host, and lists the host's labels in `LABELS`.

import {
  HOST,
  LABELS,
  MAX_HOST_BYTES,
  RECORD_HOST,
  SEGMENTS,
  SPAN,
  TEXT,
} from "../src/engine/layout";
import { AT, COLON, capitalsOf, DOT, isDigit, lanesOf, toLower } from "./ascii";
import { setSpan, setTextByte, textByte, textVector, within } from "./memory";
import { authorityStart, pathStart } from "./scan";

const HOST_OFFSET = HOST - TEXT;

/**
 * Takes the host that the caller wrote to `HOST` if `givenLength` is not 0, else the URL's.
 * Gives the end of the list of labels, which is empty if there is no host.
 */
export function scanHost(givenLength: i32): i32 {
  const start = givenLength ? HOST_OFFSET : authorityStart;
  let end = withoutPort(start, givenLength ? HOST_OFFSET + givenLength : pathStart);
  if (end > start && textByte(end - 1) === DOT) end--;
  return listLabels(start, givenLength > MAX_HOST_BYTES ? start : end);
}

/** A host in lower case is listed where it stands, and so can be sliced from the caller's URL. */
function listLabels(start: i32, end: i32): i32 {
  let span = LABELS;
  let labelStart = start;
  let isWellFormed = true;
  for (let offset = start; offset <= end; offset += 16) {
    const bytes = textVector(offset);
    const last = 1 << min(end - offset, 16);
    const odd = i8x16.bitmask(v128.or(capitalsOf(bytes), lanesOf(bytes, AT))) & (last - 1);
    if (odd || end - start > MAX_HOST_BYTES) return listLabels(HOST_OFFSET, copyHost(start, end));
    let ends = ((i8x16.bitmask(lanesOf(bytes, DOT)) & (last - 1)) | last) & 0xffff;
    for (; ends && isWellFormed; ends &= ends - 1, span += SPAN) {
      const labelEnd = offset + ctz(ends);
      // ".example.com" is nobody's subdomain.
      isWellFormed = labelEnd !== labelStart;
      setSpan(within(span, SPAN, LABELS, SEGMENTS), labelStart, labelEnd);
      labelStart = labelEnd + 1;
    }
  }
  setSpan(RECORD_HOST, start, end);
  return isWellFormed ? span : LABELS;
}

/** Writes it to `HOST` in lower case and without userinfo, and gives its end there. One that is too long becomes empty. */
function copyHost(start: i32, end: i32): i32 {
  let written = HOST_OFFSET;
  for (let offset = start; offset < end; offset++) {
    const byte = toLower(textByte(offset));
    if (written - HOST_OFFSET <= MAX_HOST_BYTES) setTextByte(written++, byte);
    if (byte === AT) written = HOST_OFFSET;
  }
  return written - HOST_OFFSET > MAX_HOST_BYTES ? HOST_OFFSET : written;
}

function withoutPort(start: i32, end: i32): i32 {
  let digits = end;
  while (digits > start && isDigit(textByte(digits - 1))) digits--;
  return digits > start && textByte(digits - 1) === COLON ? digits - 1 : end;
}
