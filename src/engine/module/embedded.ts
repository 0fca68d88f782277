// Node, Deno, Bun and browsers disagree on what importing a ".wasm" file gives,
// but all of them compile bytes.

import { text } from "./bytes.js";

let compiled: WebAssembly.Module | undefined;

function readBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 33) bytes[length] += 92;
    else bytes[length++] += code - 35 - 3;
  }
  return bytes.subarray(0, length);
}

export function instantiate(): WebAssembly.Instance {
  compiled ??= new WebAssembly.Module(readBytes());
  return new WebAssembly.Instance(compiled);
}
