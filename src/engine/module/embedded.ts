// Node, Deno, Bun and browsers disagree on what importing a ".wasm" file gives,
// but all of them compile bytes.

import { text } from "./bytes.js";

let compiled: WebAssembly.Module | undefined;

function readByte(spelling: string): number {
  const skips = spelling.length - 1;
  return skips * 92 + spelling.charCodeAt(skips) - 35 - 3;
}

export function matcherModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(Uint8Array.from(text.match(/!*./g) as string[], readByte));
  return compiled;
}
