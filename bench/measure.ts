// Times rival tasks in interleaved rounds.

import { Bench } from "tinybench";

export interface Task {
  /** Runs before each call of `run`, outside the timed region. */
  prepare?(): unknown;
  run(): unknown;
}

export interface Plan {
  rounds: number;
  /** Calls of each task in each round. */
  iterations: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** For each task, the median over rounds of its median call, in milliseconds. */
export async function measure(
  tasks: Record<string, Task>,
  { rounds, iterations }: Plan,
  waits = false,
): Promise<Record<string, number>> {
  const names = Object.keys(tasks);
  const times = new Map(names.map((name): [string, number[]] => [name, []]));
  const warmUps = Math.ceil(rounds / 4);
  for (let round = -warmUps; round < rounds; round++) {
    const bench = new Bench({ time: 0, iterations, warmup: false, throws: true });
    for (const name of names) {
      bench.add(name, tasks[name].run, {
        beforeEach: tasks[name].prepare as () => void,
        async: waits,
      });
    }
    for (const { name, result } of waits ? await bench.run() : bench.runSync()) {
      if (round >= 0 && result.state === "completed") times.get(name)?.push(result.latency.p50);
    }
    // In a fixed order, collections would fall on the same task every time.
    for (let left = names.length; left > 0; left--)
      names.push(...names.splice(Math.floor(Math.random() * left), 1));
  }
  return Object.fromEntries([...times].map(([name, each]) => [name, median(each)]));
}
