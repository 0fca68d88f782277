// Vercel's edge runtime may not compile bytes, but this import gives a compiled module.

import compiled from "./matcher.wasm?module";

export function instantiate(): WebAssembly.Instance {
  return new WebAssembly.Instance(compiled);
}
