// Takes the place of the embedded matcher.

import { readFileSync } from "node:fs";

const compiled = new WebAssembly.Module(readFileSync("build/checked.wasm"));

export function matcherModule(): WebAssembly.Module {
  return compiled;
}
