// The URL scanner: finds the path in `TEXT` and lists its segments in `SEGMENTS`.

import {
  BAD_ESCAPE,
  DOUBTFUL_PATH,
  LIVE_STATES,
  NO_MATCH,
  NOT_A_URL,
  RECORD_DOUBTS,
  RECORD_INTACT,
  RECORD_PATH_END,
  RECORD_TRAILING_SLASH,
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
  SPACE,
} from "./ascii";
import { decodeSegment, isDotSegment } from "./decode";
import { spanEnd, spanStart, textByte, textVector, within } from "./memory";

/** Just past the last span in `SEGMENTS`. */
export let segmentsEnd = 0;
/** The `user@host:port` of an absolute URL. Both are 0 for a path. */
export let authorityStart = 0;
export let authorityEnd = 0;

/** "https://" as one little-endian number. */
export const HTTPS: u64 = (u64(0x2f2f3a73) << 32) | 0x70747468;

/** Gives 0 for a URL that can be walked, `NO_MATCH` for one with a dot segment, else its fault. */
export function scanUrl(length: i32, verbatim: bool, keepTrailingSlash: bool): i32 {
  let start = 0;
  authorityStart = 0;
  authorityEnd = 0;
  store<i32>(RECORD_INTACT, length);
  if (length === 0 || textByte(0) !== SLASH) {
    if (verbatim || !scanAuthority(length)) return NOT_A_URL;
    start = authorityEnd;
    if (start === length || textByte(start) !== SLASH) {
      segmentsEnd = SEGMENTS;
      store<i32>(RECORD_TRAILING_SLASH, 0);
      store<i32>(RECORD_PATH_END, start);
      store<i32>(RECORD_DOUBTS, 0);
      return 0;
    }
  }

  const unusual = splitPath(start + 1, length, verbatim);
  const last = segmentsEnd - SPAN;
  store<i32>(RECORD_PATH_END, spanEnd(last));
  store<i32>(RECORD_DOUBTS, unusual ? DOUBTFUL_PATH : 0);
  const endsEmpty = spanStart(last) === spanEnd(last);
  store<i32>(RECORD_TRAILING_SLASH, i32(endsEmpty && last !== SEGMENTS));
  // "/" has no segments at all, whatever the router makes of trailing slashes.
  if (endsEmpty && (!keepTrailingSlash || last === SEGMENTS)) segmentsEnd = last;

  if (!unusual) return 0;
  if (!verbatim) return decodeSegments();
  store<i32>(RECORD_INTACT, 0);
  return 0;
}

/** A bit for the lane in which the text ends, or for lane 16 if it goes on. */
export function endBit(offset: i32, length: i32): i32 {
  return 1 << min(length - offset, 16);
}

/**
 * Lists the segments, 16 bytes at a time. True if the path has "%", "/.", "\" or anything but
 * visible ASCII.
 */
function splitPath(start: i32, length: i32, verbatim: bool): bool {
  let span = SEGMENTS;
  let unusual = i32(textByte(start) === DOT);
  store<i32>(span, start);
  let offset = start;
  while (true) {
    const bytes = textVector(offset);
    const slashLanes = lanesOf(bytes, SLASH);
    const dotLanes = v128.and(slashLanes, lanesOf(textVector(offset + 1), DOT));
    const delimiters = i8x16.bitmask(v128.or(lanesOf(bytes, QUESTION), lanesOf(bytes, HASH)));
    const stops = select(0, delimiters, verbatim) | endBit(offset, length);
    const inPath = (stops & -stops) - 1;
    // Read with a sign, a byte outside ASCII is below a space too.
    const invisible = i8x16.le_s(bytes, i8x16.splat(i8(SPACE)));
    const marks = v128.or(lanesOf(bytes, PERCENT), lanesOf(bytes, BACKSLASH));
    unusual |= i8x16.bitmask(v128.or(v128.or(invisible, dotLanes), marks)) & inPath;

    for (let slashes = i8x16.bitmask(slashLanes) & inPath; slashes; slashes &= slashes - 1) {
      const slash = offset + ctz(slashes);
      store<i32>(within(span, 2 * SPAN, SEGMENTS, LIVE_STATES), slash, 4);
      store<i32>(span, slash + 1, SPAN);
      span += SPAN;
    }
    if (stops & 0xffff) {
      store<i32>(span, offset + ctz(stops), 4);
      segmentsEnd = span + SPAN;
      return unusual !== 0;
    }
    offset += 16;
  }
}

/** Whether the segment has an escape or non-ASCII text. Most of those beside one have neither. */
function isEncoded(span: i32): bool {
  const end = spanEnd(span);
  for (let offset = spanStart(span); offset < end; offset += 16) {
    const bytes = textVector(offset);
    if (i8x16.bitmask(v128.or(bytes, lanesOf(bytes, PERCENT))) & (endBit(offset, end) - 1))
      return true;
  }
  return false;
}

function decodeSegments(): i32 {
  let status = 0;
  for (let span = SEGMENTS; span < segmentsEnd; span += SPAN) {
    if (isEncoded(span) && !decodeSegment(span)) return BAD_ESCAPE;
    if (isDotSegment(span)) status = NO_MATCH;
  }
  return status;
}

/** The length of "scheme://", or 0. */
function schemeLength(length: i32): i32 {
  if (length >= 8 && load<u64>(TEXT) === HTTPS) return 8;
  if (!isLetter(textByte(0))) return 0;
  for (let offset = 1; offset + 3 <= length; offset++) {
    const byte = textByte(offset);
    if (byte === COLON) {
      return textByte(offset + 1) === SLASH && textByte(offset + 2) === SLASH ? offset + 3 : 0;
    }
    if (!isLetter(byte) && !isDigit(byte) && byte !== PLUS && byte !== HYPHEN && byte !== DOT)
      break;
  }
  return 0;
}

function scanAuthority(length: i32): bool {
  authorityStart = schemeLength(length);
  if (authorityStart === 0) return false;
  let wide = 0;
  let offset = authorityStart;
  while (true) {
    const bytes = textVector(offset);
    const slashes = v128.or(lanesOf(bytes, SLASH), lanesOf(bytes, BACKSLASH));
    const delimiters = v128.or(lanesOf(bytes, QUESTION), lanesOf(bytes, HASH));
    const stops = i8x16.bitmask(v128.or(slashes, delimiters)) | endBit(offset, length);
    wide |= i8x16.bitmask(bytes) & ((stops & -stops) - 1);
    if (stops & 0xffff) {
      authorityEnd = offset + ctz(stops);
      if (wide) store<i32>(RECORD_INTACT, 0);
      // Browsers end a host at "\" and other parsers do not, so such a URL names no one host.
      return authorityEnd === length || textByte(authorityEnd) !== BACKSLASH;
    }
    offset += 16;
  }
}
