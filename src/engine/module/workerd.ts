// Cloudflare Workers may not compile bytes, but an import gives a compiled module.

import compiled from "./matcher.wasm";

export function matcherModule(): WebAssembly.Module {
  return compiled;
}
