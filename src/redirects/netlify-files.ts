// The two ways to write a rule for Netlify: a line of _redirects, and a table of netlify.toml.

import { quote } from "../error.js";
import { ANY, BOOLEAN, checkFields, type Fields, RECORD, TEXT } from "../routes/fields.js";
import { refusePart } from "../routes/imported.js";
import { routeOfNetlify } from "./netlify.js";
import type { RuleRoute } from "./rule.js";
import { isPair, refuseCondition, refuseLine } from "./syntax.js";

function statusOf(code: unknown): number {
  if (!/^[2-5]\d\d!?$/.test(`${code}`))
    refusePart(`${quote(code)} is no status. Write one such as 301.`);
  return Number.parseInt(`${code}`, 10);
}

export function readNetlifyLine([from, ...words]: readonly string[], line: number): RuleRoute {
  const pairs = words.findIndex((word) => !isPair(word));
  if (pairs < 0) refuseLine();
  // "/api/* 200" has no destination of its own.
  const to = /^\d+!?$/.test(words[pairs]) ? undefined : words[pairs];
  const [code = "301", ...more] = words.slice(to ? pairs + 1 : pairs);
  const condition = [code, ...more].find(isPair);
  if (condition) refuseCondition(condition);
  if (more.length > 0) refuseLine();
  const query = words.slice(0, pairs).map((pair) => pair.split("=", 2) as [string, string]);
  return routeOfNetlify(
    { from, to, status: statusOf(code), force: code.endsWith("!"), query },
    line,
  );
}

/** With the older names that Netlify still reads. */
const TABLE: Fields = {
  from: TEXT,
  origin: TEXT,
  to: TEXT,
  destination: TEXT,
  status: ANY,
  force: BOOLEAN,
  query: RECORD,
  params: RECORD,
  parameters: RECORD,
  conditions: RECORD,
  headers: RECORD,
  signed: ANY,
  signing: ANY,
  sign: ANY,
  rate_limit: ANY,
};
const FOR_PROXIES = ["headers", "signed", "signing", "sign", "rate_limit"];

export function readNetlifyTable(value: unknown, line: number): RuleRoute {
  checkFields(value, TABLE, "bad-definition", "it");
  const table = value as Record<string, string | undefined>;
  const { origin, from = origin, destination, to = destination, status = 301, force } = table;
  const { parameters = {}, params = parameters, query = params, conditions = {} } = table;
  if (!from) refusePart('it is no rule. Give it a "from" and a "to".');
  const [condition] = Object.keys(conditions);
  if (condition) refuseCondition(condition);
  const extra = FOR_PROXIES.find((key) => Object.keys(table[key] ?? {}).length > 0);
  if (extra)
    refusePart(
      `its ${quote(extra)} is not served. Remove it, and do that in the "proxy" of serveRedirects.`,
    );
  const pairs = Object.entries(query).map(([key, each]): [string, string] => [key, `${each}`]);
  return routeOfNetlify(
    { from, to, status: statusOf(status), force: !!force, query: pairs },
    line,
    true,
  );
}
