// Reads a file of routes.

import { existsSync, readFileSync, statSync } from "node:fs";
import { createRouter } from "../create.js";
import { decodeStrictly, firstBrokenLine, markedEncoding } from "../files/unicode.js";
import type { Router } from "../router-type.js";
import { checkFields, LIST, RECORD, STRING } from "../routes/fields.js";
import type { Definition, RouterOptions } from "../routes/route.js";
import { readModule } from "./module.js";

export const DEFAULT_FILES = ["routes.ts", "routes.js", "routes.json"];

export function findRoutesFile(given: string | undefined): string {
  const file = given ?? DEFAULT_FILES.find(existsSync);
  if (!file)
    throw new Error(
      `There is no ${DEFAULT_FILES.join(", ")} here. Name a file of routes as the last argument.`,
    );
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${file}: no such file. The file of routes is the last argument.`);
  if (!/\.([cm]?[jt]sx?|json)$/i.test(file))
    throw new Error(`${file}: not a file of routes. Name a .ts, .js or .json file.`);
  return file;
}

function readJson(file: string): unknown {
  const bytes = readFileSync(file);
  const encoding = markedEncoding(bytes) ?? "utf-8";
  const text = decodeStrictly(bytes, encoding);
  if (text === undefined) {
    throw new Error(
      `line ${firstBrokenLine(new TextDecoder(encoding).decode(bytes))} is not valid ${encoding}. Save the file as UTF-8.`,
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineOf = (_: string, position: string): string =>
      `on line ${text.slice(0, +position).split(/\r\n?|\n/).length}`;
    const cause = (error as Error).message.replace(/at position (\d+).*/, lineOf);
    throw new Error(`${cause}. Write strict JSON, without comments or trailing commas.`);
  }
}

function routerFromJson(json: unknown): Router {
  const content = Array.isArray(json) ? { routes: json } : json;
  checkFields(
    content,
    { routes: LIST, options: RECORD, $schema: STRING },
    "bad-definition",
    "the content",
  );
  const { routes, options } = content as { routes: Definition[]; options?: RouterOptions };
  return createRouter(routes, options);
}

export async function readRouter(file: string): Promise<Router> {
  try {
    if (/\.json$/i.test(file)) return routerFromJson(readJson(file));
    return await readModule(file);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new Error(`${file}: ${message.replace(/\nRequire stack:.*/s, "")}`);
  }
}
