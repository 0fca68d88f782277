// The time and memory that one import takes, through to a router.

import { readFileSync } from "node:fs";
import { createRouter } from "waytrie";
import { fromOpenApi } from "waytrie/openapi";
import { fromRedirects } from "waytrie/redirects";
import { parseYaml } from "../../dist/cli/parse.js";
import { settledMemory } from "./settled.ts";

export interface ImportInput {
  kind: string;
  text: string;
}

export interface ImportResult {
  milliseconds: number;
  /** What the result and its router hold on the heap and beside it. */
  bytes: number;
}

const { kind, text }: ImportInput = JSON.parse(readFileSync(0, "utf8"));

function build(): unknown {
  const imported = kind.startsWith("OpenAPI")
    ? fromOpenApi(kind.endsWith("YAML") ? parseYaml(text) : JSON.parse(text))
    : fromRedirects(kind === "vercel" ? JSON.parse(text) : text, { dialect: kind as "netlify" });
  return [imported, createRouter(imported.routes, imported.options)];
}

async function used(): Promise<number> {
  const { heapUsed, external } = await settledMemory();
  return heapUsed + external;
}

const times = Array.from({ length: 5 }, () => {
  const start = performance.now();
  build();
  return performance.now() - start;
});
const before = await used();
const kept = [build()];
const bytes = (await used()) - before;
console.log(
  JSON.stringify({ milliseconds: times.sort((a, b) => a - b)[2], bytes, kept: kept.length }),
);
