// Takes the place of the embedded matcher. Only this build can abort, and the loader words that.

import { readFileSync } from "node:fs";
import { instantiateSync } from "@assemblyscript/loader";

export const compiled = new WebAssembly.Module(readFileSync("build/checked.wasm"));

export function instantiate(): WebAssembly.Instance {
  return instantiateSync(compiled).instance;
}
