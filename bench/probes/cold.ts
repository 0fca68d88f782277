// Milliseconds from a list of routes, or an image, to the first match. Imports are not counted.

import { readFileSync } from "node:fs";
import { loadRouter } from "waytrie/image";
import { CONTENDERS } from "../match/contenders.ts";
import type { Sample } from "../match/workloads.ts";
import type { TableRoute } from "../tables/table.ts";

export interface ColdInput {
  name: string;
  routes: TableRoute[];
  sample: Sample;
  image: string;
}

const { name, routes, sample, image }: ColdInput = JSON.parse(readFileSync(0, "utf8"));
const bytes = readFileSync(image);
const contender = CONTENDERS[name] ?? {
  ...CONTENDERS.waytrie,
  build: () => loadRouter(bytes).match,
};
try {
  globalThis.gc?.();
  const start = performance.now();
  const result = contender.build(routes, false)(sample.method, sample.url);
  const time = performance.now() - start;
  console.log(contender.read(result)?.route === sample.route ? time : null);
} catch {
  console.log(null);
}
