import { measure, type Task } from "../measure.ts";
import type { Race } from "./race.ts";

export interface Outcome {
  nanoseconds: Record<string, number>;
  refusals: Record<string, string>;
}

/** Small enough that the URLs are still in cache, as the one that a server has just read is. */
const BATCH = 1000;
/** Large enough to dwarf the request that carries it. */
const REMOTE_BATCH = 40_000;
const ROUNDS = 13;
const EMPTY = "empty request";

export async function timeRace(race: Race, remote = false): Promise<Outcome> {
  const size = remote ? REMOTE_BATCH : BATCH;
  const tasks: Record<string, Task> = {};
  for (const name of remote ? [...race.names, EMPTY] : race.names) {
    tasks[name] = { prepare: () => race.prepare(size), run: () => race.run(name) };
  }
  const times = await measure(tasks, { rounds: ROUNDS, iterations: remote ? 1 : 15 }, remote);
  const perMatch = race.names.map((name) => [
    name,
    ((times[name] - (times[EMPTY] ?? 0)) * 1e6) / size,
  ]);
  return { nanoseconds: Object.fromEntries(perMatch), refusals: race.refusals };
}
