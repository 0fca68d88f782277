// Cold builds, each in a new process.

import { writeFileSync } from "node:fs";
import { createRouter } from "waytrie";
import { saveRouter } from "waytrie/image";
import { CONTENDERS } from "../match/contenders.ts";
import { WORKLOADS } from "../match/workloads.ts";
import { median } from "../measure.ts";
import { createProbe } from "../probe.ts";
import type { ColdInput } from "../probes/cold.ts";
import { printTable, ratio } from "../report.ts";

const ROUNDS = { github: 15, large: 7 };
const image = "build/bench/image.bin";

export function startup(): void {
  const probe = createProbe<ColdInput, number | null>("cold");
  for (const [workload, rounds] of Object.entries(ROUNDS)) {
    const { routes, samples } = WORKLOADS[workload]();
    writeFileSync(
      image,
      saveRouter(createRouter(routes.map(({ method, path }, data) => ({ method, path, data })))),
    );
    const times = new Map(
      ["waytrie image", ...Object.keys(CONTENDERS)].map((name): [string, number[]] => [name, []]),
    );
    for (let round = 0; round < rounds; round++) {
      for (const [name, list] of times) {
        const time = probe({ name, routes, sample: samples[round], image });
        if (time !== null) list.push(time);
        else if (times.delete(name)) console.log(`${name} refuses the table "${workload}"`);
      }
    }
    const ranking = [...times]
      .map(([name, list]) => ({ name, time: median(list) }))
      .sort((a, b) => a.time - b.time);
    const ours = median(times.get("waytrie") as number[]);
    const rows = ranking.map(({ name, time }) => [name, time.toFixed(1), ratio(time / ours)]);
    printTable(
      `Cold start to the first match: ${routes.length} routes`,
      ["Router", "ms", "Time over waytrie's"],
      rows,
    );
  }
}
