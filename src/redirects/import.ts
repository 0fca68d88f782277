// Turns a list of redirects into routes.

import { KEEP_TRAILING_SLASH, WILDCARD } from "../engine/layout.js";
import { quote, RouteError } from "../error.js";
import { createParser } from "../pattern/parse.js";
import { checkFields, type Fields, FUNCTION, isRecord } from "../routes/fields.js";
import { type Imported, importPart, type SkipOption } from "../routes/imported.js";
import { readCloudflareRule } from "./cloudflare.js";
import { readNetlifyRule } from "./netlify.js";
import type { RuleRoute } from "./rule.js";
import { checkWords, wordsOf } from "./syntax.js";
import { readVercelRule } from "./vercel.js";

export const DIALECTS = ["netlify", "cloudflare", "vercel"] as const;

export interface RedirectsOptions extends SkipOption {
  /** @default "netlify" */
  readonly dialect?: (typeof DIALECTS)[number] | undefined;
}

const OPTIONS: Fields = {
  dialect: [`one of ${DIALECTS.join(", ")}`, (value) => DIALECTS.includes(value as "netlify")],
  onSkip: FUNCTION,
};

/** How an error names a rule, and a function that reads it. */
type Unread = [where: string, read: () => RuleRoute];

function itemsOf(source: unknown): Unread[] {
  const list = isRecord(source) ? source.redirects : source;
  if (!Array.isArray(list)) {
    throw new RouteError(
      "bad-definition",
      `The redirects are ${quote(list)}. Parse vercel.json, and pass its "redirects" list.`,
    );
  }
  return list.map((item, index) => [
    `Redirect ${index + 1} (${quote(item?.source)})`,
    () => readVercelRule(item, index + 1),
  ]);
}

function linesOf(source: unknown, readRule: typeof readNetlifyRule): Unread[] {
  if (typeof source !== "string") {
    throw new RouteError(
      "bad-definition",
      `The redirects are ${quote(source)}. Pass the text of a _redirects file, or a list with { dialect: "vercel" }.`,
    );
  }
  return source.split(/\r\n?|\n/).flatMap((line, index): Unread[] => {
    const words = wordsOf(line);
    function read(): RuleRoute {
      checkWords(words);
      return readRule(words, index + 1);
    }
    return words.length > 0 ? [[`Line ${index + 1}`, read]] : [];
  });
}

/** Gives the routes and options for `createRouter`, whose router `redirectFor` then takes. */
export function fromRedirects(source: string | object, options: RedirectsOptions = {}): Imported {
  checkFields(options, OPTIONS, "bad-option", "The options argument");
  const { dialect = "netlify" } = options;
  const parse = createParser(KEEP_TRAILING_SLASH);

  /** Parsing here lets an error name its rule. */
  function finish(route: RuleRoute): RuleRoute[] {
    const { segments } = parse(route.path, route.host);
    const wildcard = segments.find(({ kind }) => kind === WILDCARD);
    const prefix = wildcard?.parts[0] as string | undefined;
    if (prefix) return [{ ...route, data: { ...route.data, prefix } }];
    // To these platforms "/" is one empty segment, and to the router it is none.
    const [first, second, third] = segments.filter(({ optional }) => !optional);
    const { needs, ...data } = route.data;
    const fitsRoot =
      wildcard !== undefined &&
      first === wildcard &&
      !wildcard.suffix &&
      (wildcard.filled ? !second && !needs : second?.parts[0] === "" && !third);
    return fitsRoot ? [route, { ...route, path: "/", data }] : [route];
  }

  const rules =
    dialect === "vercel"
      ? itemsOf(source)
      : linesOf(source, dialect === "netlify" ? readNetlifyRule : readCloudflareRule);
  return {
    routes: rules.flatMap(
      ([where, read]) => importPart(where, options, () => finish(read())) ?? [],
    ),
    options: { priority: "declared", trailingSlash: dialect === "netlify" ? "ignore" : "strict" },
  };
}
