// npm run bench -- [--runtime NAME]... [--chart] [SUITE or WORKLOAD]...

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { RUNTIMES, type Runtime } from "../runtimes/commands.ts";
import { run } from "../scripts/tools.js";
import { drawChart } from "./chart.ts";
import { APP_WORKLOADS, WORKLOADS } from "./match/workloads.ts";
import { importers } from "./suites/importers.ts";
import { linearity } from "./suites/linearity.ts";
import { links } from "./suites/links.ts";
import { locales } from "./suites/locales.ts";
import { memory, scaling } from "./suites/memory.ts";
import { raceWorkloads, type Summary } from "./suites/races.ts";
import { redirects } from "./suites/redirects.ts";
import { startup } from "./suites/startup.ts";
import { types } from "./suites/types.ts";
import { visitors } from "./suites/visitors.ts";

const CHART = "docs/benchmarks.svg";
const pick = (...names: string[]): typeof WORKLOADS =>
  Object.fromEntries(names.map((name) => [name, WORKLOADS[name]]));
/** The races besides that of `match`: the module that lists the contenders, and the workloads. */
const RACES: Record<string, [string, typeof WORKLOADS]> = {
  apps: ["apps/contenders.ts", APP_WORKLOADS],
  hono: ["match/hono-contenders.ts", pick("github", "stripe", "small", "static")],
  resolve: ["match/resolve-contenders.ts", pick("github", "small")],
};
const NODE_SUITES: Record<string, () => unknown> = {
  links,
  types,
  locales,
  visitors,
  redirects,
  importers,
  startup,
  scaling,
  linearity,
  memory,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runtime: { type: "string", multiple: true, default: ["node"] },
    chart: { type: "boolean" },
  },
});

function checkKnown(given: string[], known: string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  console.error(`"${unknown}" is unknown. Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

const names = positionals.length > 0 ? positionals : ["match"];
checkKnown(names, ["all", "match", ...Object.keys({ ...RACES, ...NODE_SUITES, ...WORKLOADS })]);
checkKnown(values.runtime, RUNTIMES);
if (values.runtime.some((runtime) => runtime !== "node"))
  run(process.execPath, ["scripts/setup.js", "runtimes"]);

const wants = (name: string): boolean => names.includes(name) || names.includes("all");
const workloads = Object.keys(WORKLOADS).filter((name) => wants("match") || wants(name));
console.log(`${cpus().length} × ${cpus()[0]?.model}`);

const summaries: Summary[] = [];
for (const runtime of values.runtime as Runtime[]) {
  if (workloads.length > 0)
    summaries.push(...(await raceWorkloads(runtime, "match/contenders.ts", pick(...workloads))));
  for (const [name, race] of Object.entries(RACES))
    if (wants(name)) await raceWorkloads(runtime, ...race);
}
for (const [name, suite] of Object.entries(NODE_SUITES)) if (wants(name)) await suite();
if (values.chart && summaries.length > 0) writeFileSync(CHART, drawChart(summaries));
