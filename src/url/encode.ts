// Writes text into URLs so that it stays text.

import { quote, RouteError } from "../error.js";

/** What a link takes for a param. */
export type Value = string | number | bigint;

/** A bit for each ASCII character that `encodeURIComponent` leaves alone: letters, digits and -_.!~*'() */
const UNRESERVED = [0, 0x03ff6782, 0x87fffffe | 0, 0x47fffffe];

export function isUnreserved(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || ((UNRESERVED[code >> 5] >> code) & 1) === 0) return false;
  }
  return true;
}

/** `encodeURIComponent`, which is slow to call, for only the text that needs it. */
export function encodeValue(text: string): string {
  return isUnreserved(text) ? text : encodeWellFormed(text);
}

function encodeWellFormed(text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    throw new RouteError(
      "bad-value",
      `${quote(text)} holds half a surrogate pair, which no URL can. Pass whole characters.`,
    );
  }
}

/** Keeps the characters that a path segment allows. */
export function encodeLiteral(text: string): string {
  return text.replace(/[^\w!$&'()*+,.:;=@~-]+/g, encodeWellFormed);
}

/** Escapes the matches in text that is otherwise passed on as it came. */
export function encodeOnly(unsafe: RegExp, text: string): string {
  return text.replace(unsafe, (run) =>
    encodeURIComponent(run.replace(/[\ud800-\udfff]/gu, "\ufffd")),
  );
}

/** A URL, or a part of one, for a header, where only visible ASCII is safe. */
export function asHeader(url: string): string {
  return encodeOnly(/[^!-~]+/g, url);
}
