// Cloudflare Workers may not compile bytes, but an import gives a compiled module.

import compiled from "./matcher.wasm";

export function instantiate(): WebAssembly.Instance {
  return new WebAssembly.Instance(compiled);
}
