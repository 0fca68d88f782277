// The time and memory that one table takes, once the compiler is warm.

import { readFileSync } from "node:fs";
import { createRouter } from "waytrie";
import type { TableRoute } from "../tables/table.ts";
import { settledMemory } from "./settled.ts";

export interface Scale {
  milliseconds: number;
  heap: number;
  linear: number;
}

const routes: TableRoute[] = JSON.parse(readFileSync(0, "utf8"));
for (let round = 0; round < 5; round++) createRouter(routes.slice(0, 5000));

const before = await settledMemory();
const start = performance.now();
const router = createRouter(routes);
const milliseconds = performance.now() - start;
const after = await settledMemory();
const scale: Scale = {
  milliseconds,
  heap: after.heapUsed - before.heapUsed,
  linear: after.external - before.external,
};
console.log(JSON.stringify(router.routes.length === routes.length && scale));
