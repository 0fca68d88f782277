// Sets apps up on one workload. This runs inside the runtime that is measured.

import type { Sample, Workload } from "../match/samples.ts";
import { type Race, reasonOf } from "../timing.ts";
import type { App, Contender, Work } from "./contenders.ts";
import type * as Loops from "./loops.ts";

/** Enough to visit nearly every route of the real tables, and so to compile what is lazy. */
const CHECKED = 12_000;

export function createRace(
  { routes, samples, middleware = 0 }: Workload,
  contenders: Record<string, Contender>,
  loops: (typeof Loops)[],
): Race {
  const response = new Response();
  const seen = { route: -1, params: undefined as object | undefined, middleware: 0 };
  const work: Work = {
    answer(route, params) {
      seen.route = route;
      seen.params = params;
      return response;
    },
    middleware: Array.from({ length: middleware }, () => () => void seen.middleware++),
  };
  const kept: unknown[] = Array.from({ length: 64 }, () => null);
  const runners = new Map<string, (requests: Request[]) => Promise<void>>();
  for (const [index, [name, build]] of Object.entries(contenders).entries()) {
    const app: App = build(routes, work);
    runners.set(name, (requests) => loops[index].serveAll(app, requests, kept));
  }

  const requestOf = ({ method, url }: Sample): Request =>
    new Request(`https://api.example.com${url}`, { method });

  async function checkAnswer(name: string, sample: Sample): Promise<void> {
    seen.middleware = 0;
    await runners.get(name)?.([requestOf(sample)]);
    const valuesOf = (params = {}): string => Object.values(params).sort().join();
    const isRight =
      (kept[0] as Response).status === 200 &&
      seen.route === sample.route &&
      seen.middleware === middleware &&
      valuesOf(seen.params) === valuesOf(sample.params);
    if (!isRight) throw new Error(`a wrong answer for ${sample.url}`);
  }

  let cursor = 0;
  let requests: Request[] = [];
  return {
    async check() {
      const refusals: Record<string, string> = {};
      for (const name of runners.keys()) {
        try {
          for (const sample of samples.slice(0, CHECKED)) await checkAnswer(name, sample);
        } catch (error) {
          if (name === "waytrie") throw error;
          refusals[name] = reasonOf(error);
          runners.delete(name);
        }
      }
      return { names: [...runners.keys()], refusals, batch: 100, remoteBatch: 8000, waits: true };
    },
    prepare(size) {
      requests = Array.from({ length: size }, () => requestOf(samples[cursor++ % samples.length]));
    },
    run: (name) => runners.get(name)?.(requests),
  };
}
