// `routeOf` beside `match`. A release that has no `routeOf` runs its `match`.

import { type Build, current } from "../build.ts";
import { type Contender, ours as matching, routerOf } from "./contenders.ts";

export function ours(build: Build): Contender {
  return {
    isOurs: true,
    omits: "params",
    build(routes, workload) {
      const { routeOf, match } = routerOf(build, routes, workload);
      return routeOf ?? match;
    },
    read: (result) => result && { route: (result.route ?? result).data, params: {} },
  };
}

export const PEERS: Record<string, Contender> = { match: matching(current) };
