// One item of the "redirects" list of vercel.json or next.config.

import { quote } from "../error.js";
import { ANY, BOOLEAN, checkFields, type Fields, isRecord, LIST, TEXT } from "../routes/fields.js";
import { refusePart } from "../routes/imported.js";
import { destinationOf } from "./destination.js";
import type { RuleRoute } from "./rule.js";
import { refuseCondition } from "./syntax.js";
import { readVercelSource } from "./vercel-source.js";

interface Item {
  readonly source?: string;
  readonly destination?: string;
  readonly permanent?: boolean;
  readonly statusCode?: number;
  readonly has?: readonly unknown[];
  readonly missing?: readonly unknown[];
}

const ITEM: Fields = {
  source: TEXT,
  destination: TEXT,
  permanent: BOOLEAN,
  statusCode: [
    "a status such as 301",
    (value) => typeof value === "number" && /^[2-5]\d\d$/.test(`${value}`),
  ],
  has: LIST,
  missing: LIST,
  // Next's way to say that no prefix is added, and none ever is.
  basePath: ANY,
  locale: ANY,
};

/** The one condition that is served is a plain host. */
function hostOf({ has = [], missing = [] }: Item): string | undefined {
  const [first] = has;
  const isHost = isRecord(first) && first.type === "host" && /^[\w.-]+$/.test(`${first.value}`);
  const [other] = [...has.slice(isHost ? 1 : 0), ...missing];
  if (other) refuseCondition(JSON.stringify(other));
  return isHost ? `${first.value}` : undefined;
}

/** Splits at ":name", with any modifier after it, and at "$1". */
function splitAtCaptures(destination: string, names: readonly string[]): string[] {
  const pieces = [""];
  for (const [token, name, place] of destination.matchAll(
    /:(\w+)(?:[*+]|\?(?=[/#?]|$))?|\$(\d)|./gs,
  )) {
    const known = place ? names[+place - 1] : names.find((each) => each === name);
    if (known) pieces.push(known, "");
    else pieces[pieces.length - 1] += token;
  }
  return pieces;
}

export function readVercelRule(value: unknown, line: number): RuleRoute {
  checkFields(value, ITEM, "bad-definition", "it");
  const item = value as Item;
  const { source, destination, permanent, statusCode = 308 } = item;
  if (!source || !destination) refusePart('it is no rule. Give it a "source" and a "destination".');
  if (source[0] !== "/") refusePart(`the source ${quote(source)} is no path. Start it with "/".`);
  const host = hostOf(item);
  const { path, names, ...limits } = readVercelSource(source);
  const status = permanent === undefined ? statusCode : permanent ? 308 : 307;
  const to = destinationOf(splitAtCaptures(destination, names), destination);
  return { path, ...(host && { host }), data: { status, to, line, query: "merge", ...limits } };
}
