// Tells the Unicode encodings apart, for every kind of file that we read.

export type UnicodeEncoding = "utf-8" | "utf-16le" | "utf-16be";

/** The encoding that the bytes themselves show: by a byte-order mark, or by the zeros of UTF-16. */
export function markedEncoding([first, second, third]: Uint8Array): UnicodeEncoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** The text without byte-order marks, or `undefined` if the bytes are not in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: UnicodeEncoding): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // Files that were joined have a mark each, and UTF-32 passes for UTF-16 with zeros in it.
    return text.includes("\0") ? undefined : text.replace(/^\ufeff+/gm, "");
  } catch {
    return undefined;
  }
}

/** The number of the first line that holds a character which could not be decoded. */
export function firstBrokenLine(text: string): number {
  return 1 + text.split(/\r\n?|\n/).findIndex((line) => /[\0\x80-\x9f\ufffd]/.test(line));
}
