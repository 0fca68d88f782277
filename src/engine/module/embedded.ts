// Node, Deno, Bun and browsers disagree on what importing a ".wasm" file gives,
// but all of them compile bytes.

import { alphabet, text } from "./bytes.js";

let compiled: WebAssembly.Module | undefined;

function readBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (const character of text) {
    const digit = alphabet.indexOf(character);
    if (digit === 92) bytes[length] += digit;
    else bytes[length++] += digit - 3;
  }
  return bytes.subarray(0, length);
}

export function instantiate(): WebAssembly.Instance {
  compiled ??= new WebAssembly.Module(readBytes());
  return new WebAssembly.Instance(compiled);
}
