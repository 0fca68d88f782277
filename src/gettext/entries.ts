// Cuts a catalog into its entries. gettext-parser reads on past an open quote and lets a repeated
// id overwrite the first, so it is given one well-formed entry at a time.

import { quote, RouteError } from "../error.js";

export interface EntryText {
  /** Where its id stands. */
  readonly line: number;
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

function faultInStrings(text: string): string | undefined {
  const unescaped = text.replace(/\\[\\"ntr]/g, "");
  if (unescaped.includes("\\"))
    return 'has an unknown escape. Write "\\\\" for a backslash, and other characters as they are';
  if (unescaped.replace(/"[^"]*"/g, "").trim() === "") return undefined;
  return 'is not a keyword with a quoted string. Write it as msgid "…" or msgstr "…", with straight quotes at both ends';
}

/** Leaves out obsolete entries and those marked fuzzy. */
export function splitEntries(catalog: string, file: string): EntryText[] {
  const entries: EntryText[] = [];
  let lines: string[] = [];
  let start = 0;
  let last = "";
  let fuzzy = false;

  function refuse(line: number, cause: string): never {
    throw new RouteError("bad-catalog", `${file}, line ${line}: syntax error: ${cause}.`);
  }

  function finishEntry(): void {
    if (!last.startsWith("msgstr")) refuse(start, 'the entry has no msgstr. Add msgstr ""');
    if (!fuzzy) entries.push({ line: start, text: lines.join("\n") });
    [lines, last, fuzzy] = [[], "", false];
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
      if (/^#,(.*,)?\s*fuzzy\s*(,|$)/.test(line)) fuzzy = true;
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
    lines.push(`${keyword} ${line.slice(keyword.length)}`);
  }
  if (last) finishEntry();
  return entries;
}
