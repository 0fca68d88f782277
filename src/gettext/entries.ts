// Cuts a catalog into its entries. gettext-parser is of no use here: it reads on past an open
// quote, lets a repeated id overwrite the first, and knows no octal escapes.

import { quote, RouteError } from "../error.js";
import type { Decoded } from "./charset.js";
import { faultInStrings, joinStrings, stringsIn } from "./strings.js";

export interface CatalogEntry {
  /** Where its id stands. */
  readonly line: number;
  readonly id: string;
  /** Of plural forms, the first. */
  readonly text: string;
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\[\d+\])?(?=[\s"]|$)/;
/** The keywords that may stand before each. "" is the start of an entry. */
const FOLLOWS: Record<string, string[]> = {
  msgctxt: [""],
  msgid: ["", "msgctxt"],
  msgid_plural: ["msgid"],
  msgstr: ["msgid", "msgid_plural"],
  "msgstr[n]": ["msgid", "msgid_plural", "msgstr[n]"],
};

/** Leaves out obsolete entries and those marked fuzzy. */
export function splitEntries({ text: catalog, charset }: Decoded, file: string): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  /** The strings of the entry in hand, by keyword. */
  let fields = new Map<string, string[]>();
  let strings: string[] = [];
  let start = 0;
  let last = "";
  let fuzzy = false;

  function refuse(line: number, cause: string): never {
    throw new RouteError("bad-catalog", `${file}, line ${line}: syntax error: ${cause}.`);
  }

  function finishEntry(): void {
    if (!last.startsWith("msgstr")) refuse(start, 'the entry has no msgstr. Add msgstr ""');
    const textOf = (keyword: string): string =>
      joinStrings(fields.get(keyword) ?? [], charset) ??
      refuse(start, `its escapes are not ${charset}. Write the characters as they are`);
    if (!fuzzy)
      entries.push({
        line: start,
        id: textOf("msgid"),
        text: textOf("msgstr") || textOf("msgstr[0]"),
      });
    [fields, last, fuzzy] = [new Map(), "", false];
  }

  for (const [index, untrimmed] of catalog.split(/\r\n?|\n/).entries()) {
    const line = untrimmed.trim();
    if (line === "") continue;
    const [keyword = "", name = ""] = KEYWORD.exec(line) ?? [];
    if (last.startsWith("msgstr") && (line[0] === "#" || name === "msgid" || name === "msgctxt"))
      finishEntry();
    if (line[0] === "#") {
      // The flags before an obsolete entry are that entry's, not the next one's.
      if (line[1] === "~" && !last) fuzzy = false;
      if (/^#[,!](.*[\s,])?fuzzy([\s,]|$)/.test(line)) fuzzy = true;
      continue;
    }
    const fault = faultInStrings(line.slice(keyword.length));
    if (fault) refuse(index + 1, `${quote(line)} ${fault}`);
    const kind = keyword === name ? name : `${name}[n]`;
    if (keyword ? !FOLLOWS[kind]?.includes(last) : !last) {
      refuse(
        index + 1,
        `${quote(line)} is out of place. An entry is one msgid and then one msgstr`,
      );
    }
    if (!last || kind === "msgid") start = index + 1;
    last = kind || last;
    if (keyword) {
      strings = [];
      fields.set(keyword, strings);
    }
    for (const each of stringsIn(line)) strings.push(each);
  }
  if (last) finishEntry();
  return entries;
}
