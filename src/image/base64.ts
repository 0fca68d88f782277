// An image as text, which is how a module of routes holds it.

import { refuseImage } from "./container.js";

/** What every image starts with, in base64. */
const START = "d2F5d";

function decode(text: string): Uint8Array {
  // A loop in JavaScript would take a millisecond of a cold start.
  const native =
    (Uint8Array as { fromBase64?(text: string): Uint8Array }).fromBase64?.(text) ??
    globalThis.Buffer?.from(text, "base64");
  if (native) return native;
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function bytesOf(
  image: ArrayBufferView | ArrayBuffer | string,
): ArrayBufferView | ArrayBuffer {
  // Any other text is left for the container to refuse.
  if (typeof image !== "string" || !image.startsWith(START)) return image as ArrayBuffer;
  try {
    return decode(image);
  } catch {
    return refuseImage("is broken base64", "Build it again");
  }
}
