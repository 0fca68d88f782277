// `resolve` beside `match`.

import type { Build } from "../build.ts";
import { current } from "../build.ts";
import { type Contender, ours as matching, routerOf } from "./contenders.ts";

export function ours(build: Build): Contender {
  return {
    ...matching(build),
    build: (routes, workload) => routerOf(build, routes, workload).resolve,
  };
}

export const PEERS: Record<string, Contender> = { match: matching(current) };
