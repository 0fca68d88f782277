import { setTimeout } from "node:timers/promises";

/** Memory in use once the garbage has gone. WebAssembly memories are freed between tasks. */
export async function settledMemory(): Promise<NodeJS.MemoryUsage> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await setTimeout(30);
  }
  return process.memoryUsage();
}
