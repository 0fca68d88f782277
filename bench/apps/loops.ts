// The timed loop. As in ../match/loops.ts, each contender has a copy of its own.

import type { App } from "./contenders.ts";

/** Like a server, it waits only for an app that gives a promise. */
export async function serveAll(app: App, requests: Request[], kept: unknown[]): Promise<void> {
  for (let index = 0; index < requests.length; index++) {
    const response = app(requests[index]);
    kept[index & 63] = response instanceof Promise ? await response : response;
  }
}
