// The only use of @assemblyscript/loader, which is deprecated: it instantiates and words aborts.

import { instantiateSync } from "@assemblyscript/loader";

export function instantiate(module: WebAssembly.Module): WebAssembly.Instance {
  // The instance itself, because the loader wraps each export in a slower function.
  return instantiateSync(module).instance;
}
