// Reads a table of old and new URLs as a spreadsheet saves it: with any delimiter, a title, a header and empty rows.

import Papa from "papaparse/papaparse.min.js";
import { RouteError } from "../error.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly rows: readonly Row[];
  /** Where the old URL, the new URL and the status stand. The last is -1 if there is none. */
  readonly columns: readonly [from: number, to: number, status: number];
  /** Whether a header has named them, so that any other column is known to be something else. */
  readonly isNamed: boolean;
}

const DELIMITERS = ["\t", ",", ";", "|"];
/** So much of the text shows its delimiter. */
const SAMPLE = 20_000;
const HEADINGS = [
  /\b(old|from|source|src|origin(al)?|legacy|previous)\b/,
  /\b(new|to|target|dest|destination)\b/,
  /\b(status|code|type)\b/,
];

export const isUrl = (cell: string): boolean => /^(\/|https?:\/\/)/i.test(cell);

function rowsOf(text: string, delimiter: string, onFault?: (line: number) => void): Row[] {
  const rows: Row[] = [];
  let line = 1;
  let start = 0;
  Papa.parse(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta: { cursor } }) {
      const cells = data.map((cell) => cell.replace(/^[ \t\n\xa0]+|[ \t\n\xa0]+$/g, ""));
      if (cells.some(Boolean) && (cells[0][0] !== "#" || (cells[0] === "#" && cells.length > 2))) {
        if (errors.length > 0) onFault?.(line);
        rows.push({ line, cells });
      }
      line += text.slice(start, cursor).split("\n").length - 1;
      start = cursor;
    },
  });
  return rows;
}

/** The one that parts the most rows into two URLs. A comma or semicolon may also be part of a URL. */
function delimiterOf(text: string): string {
  const scoreOf = (delimiter: string): number =>
    rowsOf(text.slice(0, SAMPLE), delimiter).reduce(
      (sum, { cells }) => sum + (cells.filter(isUrl).length > 1 ? 1 : cells.length > 1 ? 1e-6 : 0),
      0,
    );
  const scores = DELIMITERS.map(scoreOf);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function columnsIn({ cells }: Row): Table["columns"] | undefined {
  const words = cells.map((cell) => cell.replace(/([a-z])([A-Z])|_/g, "$1 $2").toLowerCase());
  const [from, to, status] = HEADINGS.map((heading) =>
    words.findIndex((each) => heading.test(each)),
  );
  if (from >= 0 && to >= 0)
    return from === to ? undefined : [from, to, [from, to].includes(status) ? -1 : status];
  // "URL" beside "Destination" is the old one.
  const plain = words.findIndex((each) => /^(url|path|page|address)$/.test(each));
  return to >= 0 && plain >= 0 ? [plain, to, status === to ? -1 : status] : undefined;
}

function refuseQuotes(line: number): never {
  throw new RouteError(
    "bad-definition",
    `Line ${line}: a quote is not closed where its cell ends. Write a quote inside a cell as "".`,
  );
}

export function readTable(given: string): Table {
  const text = given.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const all = rowsOf(text, delimiterOf(text), refuseQuotes);
  // A row of paths that lack their "/" is a rule with a fault, and no title.
  const isRule = ({ cells }: Row): boolean =>
    cells.some(isUrl) || cells.filter((cell) => /^\S*\w[/.]\w\S*$/.test(cell)).length > 1;
  const first = all.findIndex(isRule);
  let before = first < 0 ? all : all.slice(0, first);
  // Of several rows of bare words, only the first can be a header.
  const isWords = ({ cells }: Row): boolean =>
    cells.filter(Boolean).length > 1 && !cells.some((cell) => cell.includes(" "));
  const heading =
    before.findLastIndex(columnsIn) < 0
      ? before.findIndex(isWords)
      : before.findLastIndex(columnsIn);
  const stray = before.findIndex((row, index) => heading >= 0 && index > heading && isWords(row));
  if (stray >= 0) before = before.slice(0, stray);
  const rows = all.slice(before.length);
  const named = before.map(columnsIn).findLast(Boolean);
  const from = Math.max(0, rows[0]?.cells.findIndex(isUrl) ?? 0);
  // A header may come again on each page of a report.
  const header = `${before.at(-1)?.cells}`;
  return {
    rows: rows.filter(({ cells }) => `${cells}` !== header),
    columns: named ?? [from, from + 1, from + 2],
    isNamed: !!named,
  };
}
