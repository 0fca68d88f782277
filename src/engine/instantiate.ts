// The only use of @assemblyscript/loader, which is deprecated: it instantiates and words aborts.

import { instantiateSync } from "@assemblyscript/loader";
import { matcherModule } from "#matcher";

/** The exports of assembly/index.ts. */
export interface Matcher {
  readonly memory: WebAssembly.Memory;
  find(length: number, hostLength: number, method: number): number;
  findAll(length: number, hostLength: number, method: number): number;
  next(): number;
  scan(length: number, hostLength: number): number;
}

export function instantiate(): Matcher {
  // The instance's own exports, because the loader wraps each of its in a slower function.
  return instantiateSync(matcherModule()).instance.exports as unknown as Matcher;
}
