// Decodes a catalog's bytes, and refuses those that would come out garbled.

import { Buffer } from "node:buffer";
import iconv from "iconv-lite";
import { quote, RouteError } from "../error.js";
import { decodeStrictly, firstBrokenLine, markedEncoding } from "../files/unicode.js";

/** What the header names. Any charset that gettext allows spells the header in ASCII. */
function declaredCharset(bytes: Buffer): string | undefined {
  const lines = bytes
    .toString("latin1")
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const joined = lines
    .filter((line) => line && line[0] !== "#")
    .join("\n")
    .replaceAll('"\n"', "");
  const charset = /^msgid\s*""\s*msgstr\s*".*?charset\s*=\s*([\w.:-]+)/im.exec(joined)?.[1];
  // A template's placeholder, which a translator's editor may leave as it is.
  return charset?.toUpperCase() === "CHARSET" ? undefined : charset;
}

export interface Decoded {
  readonly text: string;
  /** What the bytes in its escapes are in. */
  readonly charset: string;
}

/**
 * Text in a single-byte charset is all but never valid UTF-8 by chance. A few words in GBK or
 * another double-byte one often are, but they then read as accented letters, not as East Asian text.
 */
function isMislabelled(unicode: string, text: string, bytes: Buffer): boolean {
  const isDoubleByte = text.length < bytes.length && !firstBrokenLine(text);
  return !isDoubleByte || /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u.test(unicode);
}

export function decodeCatalog(given: Uint8Array, file: string): Decoded {
  function refuse(cause: string): never {
    throw new RouteError(
      "bad-catalog",
      `${file}: ${cause}. Save it as UTF-8, with "charset=UTF-8" in its header.`,
    );
  }

  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length);
  // An editor that saves with a mark leaves the header as it was, so the mark decides.
  const marked = markedEncoding(bytes);
  const charset = marked ?? declaredCharset(bytes) ?? "UTF-8";
  const unicode = decodeStrictly(bytes, marked ?? "utf-8");
  if (marked || /^utf-?(8|16.*)$/i.test(charset)) {
    if (unicode !== undefined) return { text: unicode, charset: "UTF-8" };
    const line = firstBrokenLine(new TextDecoder(marked).decode(bytes));
    refuse(`line ${line} is not valid ${marked ?? "UTF-8"}`);
  }

  if (!iconv.encodingExists(charset))
    refuse(`its header names the unknown charset ${quote(charset)}`);
  const text = iconv.decode(bytes, charset);
  if (unicode !== undefined && text !== unicode && isMislabelled(unicode, text, bytes))
    refuse(`its header says ${charset}, but its bytes are UTF-8`);
  const line = firstBrokenLine(text);
  if (line) refuse(`its header says ${charset}, but line ${line} is not in that charset`);
  return { text, charset };
}
