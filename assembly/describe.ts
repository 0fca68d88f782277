// Fills in the part of the record that a bare match has no use for.

import {
  DOUBTFUL_ORIGIN,
  RECORD_DOUBTS,
  RECORD_HOST,
  RECORD_SEGMENTS,
  RECORD_TRAILING_SLASH,
  SEGMENTS,
  SPAN,
  TEXT,
} from "../src/engine/layout";
import { COLON, DOT, HYPHEN, isDigit, isLetter, lanesFrom, lanesOf } from "./ascii";
import { scanHost } from "./host";
import { setSpan, textByte, textVector } from "./memory";
import { authorityEnd, authorityStart, endBit, HTTPS, segmentsEnd } from "./scan";

/** "http://" as one little-endian number. */
const HTTP: u64 = (u64(0x2f2f3a) << 32) | 0x70747468;
const LONGEST_NAME = 253;

/** Where the run of lower-case labels ends that each start with a letter and have no "--". */
function plainNameEnd(): i32 {
  let offset = authorityStart;
  while (true) {
    const bytes = textVector(offset);
    const next = textVector(offset + 1);
    const alphanumeric = v128.or(lanesFrom(bytes, 0x61, 26), lanesFrom(bytes, 0x30, 10));
    const dots = v128.and(lanesOf(bytes, DOT), lanesFrom(next, 0x61, 26));
    const hyphens = v128.andnot(lanesOf(bytes, HYPHEN), lanesOf(next, HYPHEN));
    const plain = i8x16.bitmask(v128.or(alphanumeric, v128.or(dots, hyphens)));
    const stops = (~plain | endBit(offset, authorityEnd)) & 0xffff;
    if (stops) return offset + ctz(stops);
    offset += 16;
  }
}

/** Whether the rest of the authority is nothing, or a port that is surely in range. */
function isPlainPort(start: i32): bool {
  let port = 0;
  for (let offset = start + 1; offset < authorityEnd; offset++) {
    port = port * 10 + textByte(offset) - 0x30;
    if (!isDigit(textByte(offset)) || port > 0xffff) return false;
  }
  return start === authorityEnd || textByte(start) === COLON;
}

/**
 * The end of the host, if every parser reads the origin just as it is written, and else 0. That
 * rules out escapes, userinfo, IP addresses and punycode, which `new URL` rewrites or checks.
 */
function plainHostEnd(): i32 {
  const scheme = load<u64>(TEXT);
  if (!authorityStart || (scheme !== HTTPS && scheme << 8 !== HTTP << 8)) return 0;
  const end = plainNameEnd();
  const isName =
    u32(end - authorityStart - 1) < u32(LONGEST_NAME) &&
    isLetter(textByte(authorityStart)) &&
    textByte(end - 1) !== DOT;
  return isName && isPlainPort(end) ? end : 0;
}

/** `hostScanned` says that `scanHost` has run, which it may do only once for a given host. */
export function describe(hostLength: i32, hostScanned: bool, keepTrailingSlash: bool): void {
  const empty = keepTrailingSlash ? load<i32>(RECORD_TRAILING_SLASH) : 0;
  store<i32>(RECORD_SEGMENTS, i32(u32(segmentsEnd - SEGMENTS) / SPAN) - empty);
  const hostEnd = plainHostEnd();
  if (!hostEnd) store<i32>(RECORD_DOUBTS, load<i32>(RECORD_DOUBTS) | DOUBTFUL_ORIGIN);
  // A plain host can be sliced from the caller's string.
  if (!hostLength && (hostEnd || !authorityStart)) setSpan(RECORD_HOST, authorityStart, hostEnd);
  else if (!hostScanned) scanHost(hostLength);
}
