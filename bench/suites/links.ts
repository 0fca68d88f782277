// `path` against path-to-regexp. The peer is handed its compiled function; waytrie looks a name up.

import { compile } from "path-to-regexp";
import { createRouter } from "waytrie";
import { github, hits } from "../match/workloads.ts";
import { measure } from "../measure.ts";
import { printTable, ratio } from "../report.ts";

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
  const times = await measure(
    {
      waytrie: {
        run() {
          for (let index = 0; index < samples.length; index++)
            kept[index & 63] = router.path(names[samples[index].route], samples[index].params);
        },
      },
      "path-to-regexp": {
        run() {
          for (let index = 0; index < samples.length; index++)
            kept[index & 63] = compiled[samples[index].route](samples[index].params);
        },
      },
    },
    { rounds: 21, iterations: 3 },
  );
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    ((time * 1e6) / samples.length).toFixed(0),
    ratio(time / times.waytrie),
  ]);
  printTable(`Links: ${routes.length} routes`, ["Builder", "ns", "Time over waytrie's"], rows);
}
