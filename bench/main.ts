import { WORKLOADS } from "./match/workloads.ts";
import { raceWorkloads } from "./suites/match.ts";

const [runtime = "node", ...names] = process.argv.slice(2);
await raceWorkloads(
  runtime as never,
  "contenders.ts",
  names.length ? names : Object.keys(WORKLOADS),
);
