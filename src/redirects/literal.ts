// A table of old URL, new URL and status, in which nothing is syntax.

import { quote } from "../error.js";
import { escapePattern } from "../pattern/escape.js";
import { refusePart } from "../routes/imported.js";
import { textOf } from "./conditions.js";
import { destinationOf } from "./destination.js";
import { decodeOr, patternOf } from "./escapes.js";
import type { Condition, Rule, RuleRoute, Unread } from "./rule.js";
import { isUrl, type Row, readTable, type Table } from "./table.js";

const SOURCE = /^(?:(https?):\/\/([^/?]+))?([^?]*)(?:\?(.*))?$/is;

/** An old link is good under either scheme, unless the scheme is all that changes. */
function isUpgrade(from: string, to: string): boolean {
  const pageOf = (url: string): string =>
    url
      .replace(/^https?|[?#].*/gi, "")
      .replace(/\/$/, "")
      .toLowerCase();
  return pageOf(from) === pageOf(to);
}

function conditionsOf(query: string): Condition[] {
  return query
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const [key, ...value] = pair.split("=");
      return { key: textOf(key), equals: textOf(value.join("=")) };
    });
}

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
  const data: Rule = {
    status: Number.parseInt(code || "301", 10),
    to: destinationOf([to], to),
    line,
    ...(scheme && isUpgrade(from, to) && { scheme: scheme.toLowerCase() }),
  };
  // "/100%" is asked for as it stands, or as "/100%25".
  const routesOf = (text: string, rule: Rule): RuleRoute[] =>
    [patternOf(text || "/"), ...(decodeOr(text) === undefined ? [escapePattern(text)] : [])].map(
      (each) => ({ path: each, ...(host && { host }), data: rule }),
    );
  if (query === undefined) return routesOf(path, data);
  const when = conditionsOf(query);
  return [
    ...(when.length > 0 ? routesOf(path, { ...data, query: "drop", when }) : []),
    // A list of decoded URLs has "/why?" for "/why%3F".
    ...(query.includes("=") ? [] : routesOf(`${path}?${query}`, data)),
  ];
}

/** A row with a longer query goes first, wherever it stands. */
export function rowsOfTable(text: string): Unread[] {
  const table = readTable(text);
  const keysIn = ({ cells }: Row): number =>
    /\?(.+)/.exec(cells[table.columns[0]] ?? "")?.[1].split("&").length ?? 0;
  return table.rows
    .toSorted((a, b) => keysIn(b) - keysIn(a))
    .map((row) => [`Line ${row.line}`, () => readRow(row, table)]);
}
