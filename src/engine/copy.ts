// Copies a URL into the matcher's memory, in the way that is quickest on this runtime.

import { isDeno, isNode20, isWorkerd } from "../runtime.js";

/**
 * Up to this length a loop is done sooner than `encodeInto` gets started. docs/architecture.md has
 * the measurements.
 */
const SHORT_URL = isWorkerd ? 160 : isDeno ? 80 : isNode20 ? 40 : 32;

export const encoder: TextEncoder = new TextEncoder();

/** Gives a function that writes a URL to `text` as UTF-8 and gives the number of bytes. */
export function createUrlWriter(text: Uint8Array, verbatim: boolean): (url: string) => number {
  const cutsQuery = isWorkerd && !verbatim;
  return (url) => {
    let { length } = url;
    // The matcher reads no further than the "?". Only on workerd does finding that cost less than it saves.
    if (length > SHORT_URL && cutsQuery) length = url.indexOf("?") + 1 || length;
    if (length <= SHORT_URL) {
      let allBits = 0;
      for (let index = 0; index < length; index++) {
        const code = url.charCodeAt(index);
        allBits |= code;
        text[index] = code;
      }
      if (allBits < 128) return length;
    }
    const { written } = encoder.encodeInto(url, text);
    if (written === url.length) return written;
    // Half a surrogate pair would be written as U+FFFD. A broken escape in its place is refused,
    // and its "é" tells the scanner that bytes and characters no longer line up.
    return encoder.encodeInto(url.replace(/[\ud800-\udfff]/gu, "%é"), text).written;
  };
}
