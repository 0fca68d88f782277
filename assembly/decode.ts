// Rewrites the text of one segment.

import { RECORD_INTACT, RECORD_INTACT_AGAIN } from "../src/engine/layout";
import { DOT, hexValue, PERCENT } from "./ascii";
import { setSpan, setTextByte, spanEnd, spanStart, textByte } from "./memory";

/**
 * Decodes a segment that has escapes or non-ASCII text, in place: it keeps its start and may end sooner.
 * False for a bad escape or bad UTF-8.
 */
export function decodeSegment(span: i32): bool {
  const start = spanStart(span);
  const end = spanEnd(span);
  let written = start;
  // How many more bytes the character in hand has, and the range that the next of them must be in.
  let pending = 0;
  let low = 0x80;
  let high = 0xbf;
  for (let read = start; read < end; read++) {
    let byte = textByte(read);
    if (byte === PERCENT) {
      // What ends a segment is no digit, so an escape cannot run past it.
      byte = (hexValue(textByte(++read)) << 4) | hexValue(textByte(++read));
    }
    if (pending) {
      if (byte < low || byte > high) return false;
      pending--;
      low = 0x80;
      high = 0xbf;
    } else if (u32(byte) >= 0x80) {
      if (u32(byte - 0xc2) > 0xf4 - 0xc2) return false;
      pending = widthOf(byte) - 1;
      // These rule out overlong forms, surrogates and what lies past Unicode's end.
      if (byte === 0xe0) low = 0xa0;
      if (byte === 0xf0) low = 0x90;
      if (byte === 0xed) high = 0x9f;
      if (byte === 0xf4) high = 0x8f;
    }
    setTextByte(written++, byte);
  }
  setSpan(span, start, written);
  store<i32>(RECORD_INTACT, min(start, load<i32>(RECORD_INTACT)));
  store<i32>(RECORD_INTACT_AGAIN, max(end, load<i32>(RECORD_INTACT_AGAIN)));
  return pending === 0;
}

export function isContinuation(byte: i32): bool {
  return (byte & 0xc0) === 0x80;
}

/** How many bytes a sequence has, from its lead byte. */
export function widthOf(lead: i32): i32 {
  return max(clz(~(lead << 24)), 1);
}

/** The code point of the sequence of two or more bytes that starts at the offset. */
export function codePointAt(offset: i32): i32 {
  const lead = textByte(offset);
  const width = widthOf(lead);
  let point = lead & (0x7f >> width);
  for (let index = 1; index < width; index++) {
    point = (point << 6) | (textByte(offset + index) & 0x3f);
  }
  return point;
}

export function isDotSegment(span: i32): bool {
  const start = spanStart(span);
  const end = spanEnd(span);
  return u32(end - start - 1) < 2 && textByte(start) === DOT && textByte(end - 1) === DOT;
}
