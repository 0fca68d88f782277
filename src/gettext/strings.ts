// Reads the quoted strings of a catalog, whose escapes are those of C.

import { Buffer } from "node:buffer";
import iconv from "iconv-lite";
import { firstBrokenLine } from "../files/unicode.js";

const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]+|[\\"abfnrtv])/g;
const STRING = /"((?:[^"\\]|\\.)*)"/g;
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** What is wrong with a line's strings, and the cure. */
export function faultInStrings(text: string): string | undefined {
  const unescaped = text.replace(ESCAPE, "");
  if (unescaped.includes("\\"))
    return 'has an unknown escape. Write "\\\\" for a backslash, and other characters as they are';
  if (
    unescaped
      .replace(/"[^"]*"/g, "")
      .replace(/#.*/, "")
      .trim() === ""
  )
    return undefined;
  return 'is not a keyword with a quoted string. Write it as msgid "…" or msgstr "…", with straight quotes at both ends';
}

/** What stands between the quotes of each string in a line. */
export function stringsIn(line: string): string[] {
  const code = /^(?:[^"#]+|"(?:[^"\\]|\\.)*")*/.exec(line)?.[0] ?? "";
  return Array.from(code.matchAll(STRING), ([, inside]) => inside);
}

function byteOf(code: string): number {
  if (code[0] === "x") return Number.parseInt(code.slice(1).slice(-2), 16);
  return /\d/.test(code) ? Number.parseInt(code, 8) & 255 : (CONTROLS[code] ?? code.charCodeAt(0));
}

/**
 * Joins strings into their text, or gives `undefined` if that is not in the charset. An escape is a
 * byte, and one character may take several, so the whole is decoded at once.
 */
export function joinStrings(strings: readonly string[], charset: string): string | undefined {
  if (!strings.some((each) => each.includes("\\"))) return strings.join("");
  const pieces = strings.flatMap((each) =>
    each
      .split(ESCAPE)
      .map((piece, index) => (index % 2 ? Buffer.of(byteOf(piece)) : iconv.encode(piece, charset))),
  );
  const text = iconv.decode(Buffer.concat(pieces), charset);
  return firstBrokenLine(text) ? undefined : text;
}
