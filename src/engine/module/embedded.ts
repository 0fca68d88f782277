// Node, Deno, Bun and browsers disagree on what importing a ".wasm" file gives,
// but all of them compile bytes.

import bytes from "./bytes.js";

let compiled: WebAssembly.Module | undefined;

export function matcherModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)));
  return compiled;
}
