// A table of old URL, new URL and status, in which nothing is syntax.

import { quote } from "../error.js";
import { escapePattern } from "../pattern/escape.js";
import { refusePart } from "../routes/imported.js";
import { destinationOf } from "./destination.js";
import { decodeOr, patternOf } from "./escapes.js";
import type { RuleRoute, Unread } from "./rule.js";
import { isUrl, type Row, readTable, type Table } from "./table.js";

/** A "?" starts a query only before a "key=". In "/why?" it is text. */
const SOURCE = /^(?:(https?):\/\/([^/?]+))?(.*?)(?:\?([^?=/]+=.*))?$/is;

function readRow({ cells, line }: Row, { columns, isNamed }: Table): RuleRoute[] {
  const [from = "", to = "", code] = columns.map((index) => cells[index]);
  if (!from || !to) refusePart('it is no rule. Give it an old URL and a new one: "/old,/new".');
  if (!isUrl(from))
    refusePart(`the old URL ${quote(from)} is none. Start it with "/" or "https://".`);
  if (code && !/^[2-5]\d\d([.,]0+)?$/.test(code))
    refusePart(
      `${quote(code)} is no status. Write one such as 301, or quote a URL that holds the delimiter.`,
    );
  const extra = !isNamed && cells.slice(columns[2] + 1).find(Boolean);
  if (extra)
    refusePart(
      `${quote(extra)} is in a fourth column. Remove it, or add a header that names "from", "to" and "status".`,
    );

  const [, scheme, host, path, query] = SOURCE.exec(from) as RegExpExecArray;
  const when = Array.from(new URLSearchParams(query), ([key, equals]) => ({ key, equals }));
  // An old link is good under either scheme, unless the scheme is all that changes.
  const isUpgrade = scheme && to.replace(/^https?/i, "") === from.slice(scheme.length);
  const data: RuleRoute["data"] = {
    status: Number.parseInt(code || "301", 10),
    to: destinationOf([to], to),
    line,
    ...(isUpgrade && { scheme: scheme.toLowerCase() }),
    ...(when.length > 0 && { query: "drop", when }),
  };
  // "/100%" is asked for as it stands, or as "/100%25".
  const patterns = [
    patternOf(path || "/"),
    ...(decodeOr(path) === undefined ? [escapePattern(path)] : []),
  ];
  return patterns.map((each) => ({ path: each, ...(host && { host }), data }));
}

/** A row with a query goes before the one for its bare path, wherever it stands. */
export function rowsOfTable(text: string): Unread[] {
  const table = readTable(text);
  const hasQuery = ({ cells }: Row): number => +/\?.*=/.test(cells[table.columns[0]] ?? "");
  return table.rows
    .toSorted((a, b) => hasQuery(b) - hasQuery(a))
    .map((row) => [`Line ${row.line}`, () => readRow(row, table)]);
}
