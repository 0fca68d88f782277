// How the importers' time and memory grow with their input.

import { dump } from "js-yaml";
import { github } from "../match/workloads.ts";
import { createProbe } from "../probe.ts";
import type { ImportInput, ImportResult } from "../probes/import.ts";
import { printTable, ratio } from "../report.ts";
import { repeated } from "../tables/made-up.ts";
import { redirectRules, redirectsText } from "../tables/redirects.ts";

const SIZES = [10_000, 100_000];

function documentOf(size: number): object {
  const paths: Record<string, object> = {};
  for (const [index, { method, path }] of repeated(github(), size).entries()) {
    const template = path.replace(/:(\w+)/g, "{$1}");
    paths[template] = { ...paths[template], [method.toLowerCase()]: { operationId: `op${index}` } };
  }
  return { openapi: "3.1.0", paths };
}

const INPUTS: Record<string, (size: number) => string> = {
  "OpenAPI, JSON": (size) => JSON.stringify(documentOf(size)),
  "OpenAPI, YAML": (size) => dump(documentOf(size)),
  netlify: (size) => redirectsText(redirectRules(size)),
  cloudflare: (size) => redirectsText(redirectRules(size)),
  vercel: (size) => JSON.stringify(redirectRules(size)).replaceAll("*", ":splat*"),
  literal: (size) =>
    Array.from({ length: size }, (_, row) => `/docs/CSS/:old-${row},/docs/new-${row}`).join("\n"),
};

export function importers(): void {
  const probe = createProbe<ImportInput, ImportResult>("import");
  const rows = Object.entries(INPUTS).map(([kind, textOf]) => {
    const [small, large] = SIZES.map((size) => probe({ kind, text: textOf(size) }));
    return [
      kind,
      small.milliseconds.toFixed(0),
      ratio(large.milliseconds / small.milliseconds),
      (small.bytes / 2 ** 20).toFixed(1),
      ratio(large.bytes / small.bytes),
    ];
  });
  printTable(
    `Importing ${SIZES[0]} routes, and ten times as many`,
    ["Input", "ms", "Growth", "MiB", "Growth"],
    rows,
  );
}
