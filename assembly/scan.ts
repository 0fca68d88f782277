// The URL scanner: finds the path in `TEXT` and lists its segments in `SEGMENTS`.

import {
  BAD_ESCAPE,
  LIVE_STATES,
  MAX_URL_BYTES,
  NO_MATCH,
  NOT_A_URL,
  RECORD_INTACT,
  RECORD_INTACT_AGAIN,
  RECORD_PATH_END,
  RECORD_SEGMENTS,
  RECORD_TRAILING_SLASH,
  RECORD_UNUSUAL,
  SEGMENTS,
  SPAN,
  TEXT,
} from "../src/engine/layout";
import {
  BACKSLASH,
  COLON,
  DOT,
  HASH,
  HYPHEN,
  isDigit,
  isLetter,
  lanesOf,
  PERCENT,
  PLUS,
  QUESTION,
  SLASH,
} from "./ascii";
import { decodeSegment, isDotSegment } from "./decode";
import { setSpan, setTextByte, textByte, textVector, within } from "./memory";

/** Just past the last span in `SEGMENTS`. */
export let segmentsEnd = 0;
/** The `user@host:port` of an absolute URL. Both are 0 for a path. */
export let authorityStart = 0;
export let authorityEnd = 0;

/** "https://" as one little-endian number. */
const HTTPS: u64 = (u64(0x2f2f3a73) << 32) | 0x70747468;

/** A bit for each of 16 bytes that ends a segment or is unusual, such as "%" or one outside ASCII. */
function stopsAt(offset: i32): i32 {
  const bytes = textVector(offset);
  // "/" and "?" differ in one bit. Read with a sign, a byte outside ASCII is below "%" too.
  const ends = lanesOf(v128.or(bytes, i8x16.splat(i8(SLASH ^ QUESTION))), QUESTION);
  const low = i8x16.lt_s(bytes, i8x16.splat(i8(PERCENT + 1)));
  return i8x16.bitmask(v128.or(v128.or(ends, low), lanesOf(bytes, BACKSLASH)));
}

/** The same for 64 bytes, which is all of most paths. */
export function stopsAhead(offset: i32): u64 {
  const near = inline.always(stopsAt(offset)) | (inline.always(stopsAt(offset + 16)) << 16);
  const far = inline.always(stopsAt(offset + 32)) | (inline.always(stopsAt(offset + 48)) << 16);
  return u64(u32(near)) | (u64(far) << 32);
}

function nextStop(offset: i32): i32 {
  while (true) {
    const stops = inline.always(stopsAt(offset));
    if (stops) return offset + ctz(stops);
    offset += 16;
  }
}

/** Gives where the path starts, or `NOT_A_URL`. */
export function scanOrigin(length: i32, verbatim: bool): i32 {
  // With this to stop at, no loop has to watch the length.
  setTextByte(length, QUESTION);
  store<i32>(RECORD_INTACT, length);
  store<i32>(RECORD_INTACT_AGAIN, 0);
  authorityStart = 0;
  authorityEnd = 0;
  if (textByte(0) === SLASH) return 0;

  authorityStart = verbatim ? 0 : schemeLength(length);
  for (let end = authorityStart; end; end++) {
    end = nextStop(end);
    const stop = textByte(end);
    authorityEnd = end;
    if (stop === SLASH || stop === QUESTION || stop === HASH) return end;
    // Browsers end a host at "\" and other parsers do not, so such a URL names no one host.
    if (stop === BACKSLASH) break;
    if (stop >= 0x80) noteShifted();
  }
  return NOT_A_URL;
}

/** The length of "scheme://", or 0. */
function schemeLength(length: i32): i32 {
  if (load<u64>(TEXT) === HTTPS) return 8;
  for (let offset = 0; offset < length; offset++) {
    const byte = textByte(offset);
    if (isLetter(byte)) continue;
    if (offset === 0) break;
    if (byte === COLON) return load<u16>(offset + 1, TEXT) === SLASH * 0x101 ? offset + 3 : 0;
    if (!isDigit(byte) && byte !== PLUS && byte !== HYPHEN && byte !== DOT) break;
  }
  return 0;
}

/** Bytes and characters no longer line up, so no span can be sliced from the caller's string. */
function noteShifted(): void {
  store<i32>(RECORD_INTACT, 0);
  store<i32>(RECORD_INTACT_AGAIN, MAX_URL_BYTES);
}

export function notePath(spansEnd: i32, end: i32, trailingSlash: bool, unusual: bool): void {
  store<i32>(RECORD_SEGMENTS, spansEnd);
  store<i32>(RECORD_PATH_END, end);
  store<i32>(RECORD_TRAILING_SLASH, i32(trailingSlash));
  store<i32>(RECORD_UNUSUAL, i32(unusual));
}

/**
 * `end` is where the path's first "/" is. Gives 0 for a path that can be walked, `NO_MATCH` for
 * one with a dot segment, else its fault.
 */
export function scanPath(end: i32, length: i32, verbatim: bool, keepTrailingSlash: bool): i32 {
  let span = SEGMENTS;
  let status = 0;
  let unusual = false;
  let endsEmpty = false;
  for (let stop = textByte(end); stop === SLASH; span += SPAN) {
    const start = end + 1;
    let encoded = false;
    while (true) {
      end = nextStop(end + 1);
      stop = textByte(end);
      if (stop === SLASH || (verbatim ? end === length : stop === QUESTION || stop === HASH)) break;
      unusual = true;
      if (stop >= 0x80) noteShifted();
      if (stop === PERCENT || stop >= 0x80) encoded = true;
    }
    setSpan(within(span, SPAN, SEGMENTS, LIVE_STATES), start, end);
    endsEmpty = start === end;
    if (verbatim) continue;
    if (encoded && !decodeSegment(span)) return BAD_ESCAPE;
    if (textByte(start) === DOT && isDotSegment(span)) status = NO_MATCH;
  }

  const filledEnd = endsEmpty ? span - SPAN : span;
  // "/" has no segments at all, whatever the router makes of trailing slashes.
  const trailingSlash = endsEmpty && filledEnd !== SEGMENTS;
  segmentsEnd = trailingSlash && keepTrailingSlash ? span : filledEnd;
  notePath(filledEnd, end, trailingSlash, unusual);
  return status;
}
