// `path` against path-to-regexp. The peer is handed its compiled function; waytrie looks a name up.

import { compile } from "path-to-regexp9";
import { createRouter } from "waytrie";
import { hits, type Sample } from "../match/samples.ts";
import { github } from "../match/workloads.ts";
import { measure } from "../measure.ts";
import { printTable, ratio } from "../report.ts";

const BATCH = 1000;

export async function links(): Promise<void> {
  const { routes, samples } = hits(github());
  const names = routes.map((_, index) => `route${index}`);
  const router = createRouter(
    routes.map(({ method, path }, index) => ({ method, path, name: names[index] })),
  );
  const compiled = routes.map(({ path }) => compile(path));
  const kept: string[] = Array.from({ length: 64 }, () => "");

  for (const { route, params, url } of samples) {
    if (router.path(names[route], params) !== url || compiled[route](params) !== url)
      throw new Error(`A wrong link for ${url}`);
  }
  // In batches that are still in cache, as values are that a handler has just put together.
  let cursor = 0;
  let batch: Sample[] = [];
  function prepare(): void {
    cursor = (cursor + BATCH) % samples.length;
    batch = samples
      .slice(cursor, cursor + BATCH)
      .map((sample) => ({ ...sample, params: { ...sample.params } }));
  }
  function ours(): void {
    for (let index = 0; index < BATCH; index++)
      kept[index & 63] = router.path(names[batch[index].route], batch[index].params);
  }
  function theirs(): void {
    for (let index = 0; index < BATCH; index++)
      kept[index & 63] = compiled[batch[index].route](batch[index].params);
  }
  const times = await measure(
    { waytrie: { prepare, run: ours }, "path-to-regexp9": { prepare, run: theirs } },
    { rounds: 41, iterations: 25 },
  );
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    ((time * 1e6) / BATCH).toFixed(0),
    ratio(time / times.waytrie),
  ]);
  printTable(`Links: ${routes.length} routes`, ["Builder", "ns", "Time over waytrie's"], rows);
}
