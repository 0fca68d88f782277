// Rewrites the text of one segment.

import { FOLDED, RECORD_INTACT, TEXT } from "../src/engine/layout";
import { DOT, hexValue, PERCENT, toLower } from "./ascii";
import { setSpan, setTextByte, spanEnd, spanStart, textByte } from "./memory";

/**
 * Decodes a segment that has escapes or non-ASCII text, in place: it keeps its start and may end sooner.
 * False for a bad escape or bad UTF-8.
 */
export function decodeSegment(span: i32): bool {
  const start = spanStart(span);
  const end = spanEnd(span);
  let written = start;
  let allBits = 0;
  for (let read = start; read < end; read++) {
    let byte = textByte(read);
    if (byte === PERCENT) {
      if (read + 2 >= end) return false;
      byte = (hexValue(textByte(read + 1)) << 4) | hexValue(textByte(read + 2));
      if (byte < 0) return false;
      read += 2;
    }
    allBits |= byte;
    setTextByte(written++, byte);
  }
  setSpan(span, start, written);
  store<i32>(RECORD_INTACT, min(start, load<i32>(RECORD_INTACT)));
  return allBits < 0x80 || isUtf8(start, written);
}

function isUtf8(start: i32, end: i32): bool {
  for (let offset = start; offset < end; ) {
    const lead = textByte(offset);
    if (lead < 0x80) {
      offset++;
      continue;
    }
    const width = widthOf(lead);
    if (lead < 0xc2 || width > 4 || offset + width > end) return false;
    for (let index = 1; index < width; index++) {
      if (!isContinuation(textByte(offset + index))) return false;
    }
    const point = codePointAt(offset);
    const overlong = width > 2 && point < (width === 3 ? 0x800 : 0x10000);
    if (overlong || point > 0x10ffff || point >> 11 === 0xd800 >> 11) return false;
    offset += width;
  }
  return true;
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

/** Writes the text in lower case to `FOLDED`. Params and constraints still see the original. */
export function foldCase(start: i32, end: i32): void {
  for (let offset = start; offset < end; offset++) {
    setTextByte(offset + FOLDED - TEXT, toLower(textByte(offset)));
  }
}
