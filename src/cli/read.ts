// Reads a file of routes, of whatever kind.

import { existsSync, statSync } from "node:fs";
import { createRouter } from "../create.js";
import { loadRouter } from "../image/load.js";
import { fromOpenApi } from "../openapi/document.js";
import { fromRedirects, type RedirectsOptions } from "../redirects/import.js";
import type { Rule } from "../redirects/rule.js";
import type { Router } from "../router-type.js";
import { checkFields, isRecord, LIST, RECORD, STRING } from "../routes/fields.js";
import type { Imported } from "../routes/imported.js";
import type { Definition, RouterOptions } from "../routes/route.js";
import { readModule } from "./module.js";
import {
  linesOfItems,
  linesOfTables,
  parseJson,
  parseToml,
  parseYaml,
  readBytes,
  readText,
} from "./parse.js";

export const DEFAULT_FILES = ["routes.ts", "routes.js", "routes.json"];

const KINDS =
  "a .ts, .js or .json file of routes, an OpenAPI document, _redirects, netlify.toml, vercel.json, a .csv or .tsv table of redirects or a .bin image";

export function findRoutesFile(given: string | undefined): string {
  const file = given ?? DEFAULT_FILES.find(existsSync);
  if (!file)
    throw new Error(
      `There is no ${DEFAULT_FILES.join(", ")} here. Name a file of routes as the last argument.`,
    );
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${file}: no such file. The file of routes is the last argument.`);
  return file;
}

export function isImage(file: string): boolean {
  return /\.bin$/i.test(file);
}

export function isTable(file: string): boolean {
  return /\.[ct]sv$/i.test(file);
}

function fromDefinitions(json: unknown): Imported {
  const content = Array.isArray(json) ? { routes: json } : json;
  checkFields(
    content,
    { routes: LIST, options: RECORD, $schema: STRING },
    "bad-definition",
    "the content",
  );
  const { routes, options = {} } = content as { routes: Definition[]; options?: RouterOptions };
  return { routes, options };
}

/** A rule knows its place in the list, and only the text knows its line. */
function fromList(
  config: unknown,
  lines: readonly number[],
  { dialect, onSkip }: RedirectsOptions,
): Imported {
  const { routes, options } = fromRedirects(config as object, {
    dialect,
    onSkip(error) {
      error.message = error.message.replace(/^Redirect (\d+)/, (whole, place) =>
        lines[place - 1] ? `Line ${lines[place - 1]}` : whole,
      );
      onSkip?.(error);
    },
  });
  const withLine = (rule: Rule): Rule => ({ ...rule, line: lines[rule.line - 1] ?? rule.line });
  return {
    routes: routes.map((route) => ({ ...route, data: withLine(route.data as Rule) })),
    options,
  };
}

function fromToml(text: string, { dialect = "netlify", onSkip }: RedirectsOptions): Imported {
  if (dialect !== "netlify")
    throw new Error(`the dialect "${dialect}" is not for TOML. Leave out --dialect.`);
  return fromList(parseToml(text), linesOfTables(text, "redirects"), { dialect, onSkip });
}

function importData(file: string, { dialect, onSkip }: RedirectsOptions): Imported {
  if (/\.ya?ml$/i.test(file)) return fromOpenApi(parseYaml(readText(file)) as object, { onSkip });
  if (/\.toml$/i.test(file)) return fromToml(readText(file), { dialect, onSkip });
  if (isTable(file))
    return fromRedirects(readText(file), { dialect: dialect ?? "literal", onSkip });
  if (!/\.json$/i.test(file) && dialect !== "vercel") {
    if (dialect || /(redirects|\.txt)$/i.test(file))
      return fromRedirects(readText(file), { dialect, onSkip });
    throw new Error(`its name does not say what it holds. Name ${KINDS}, or pass --dialect.`);
  }
  const text = readText(file);
  const json = parseJson(text);
  const keys = isRecord(json) ? json : {};
  if (keys.openapi ?? keys.swagger) return fromOpenApi(keys, { onSkip });
  if (dialect && dialect !== "vercel")
    throw new Error(`the dialect "${dialect}" is for _redirects, not JSON. Leave out --dialect.`);
  const isVercel = dialect || keys.redirects || /vercel\.json$/i.test(file);
  return isVercel
    ? fromList(json, linesOfItems(text, "redirects"), { dialect: "vercel", onSkip })
    : fromDefinitions(json);
}

/** `onSkip` throws the errors that are to stop it. */
export async function readRouter(file: string, flags: RedirectsOptions): Promise<Router> {
  try {
    if (isImage(file)) return loadRouter(readBytes(file));
    if (/\.[cm]?[jt]sx?$/i.test(file)) return await readModule(file);
    const { routes, options } = importData(file, flags);
    return createRouter(routes, options);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new Error(`${file}: ${message.replace(/\nRequire stack:.*/s, "")}`);
  }
}
