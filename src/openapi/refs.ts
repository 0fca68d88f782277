// Follows a document's references to its own parts.

import { quote } from "../error.js";
import { isRecord } from "../routes/fields.js";
import { refusePart } from "../routes/imported.js";

export type Part = Record<string, unknown>;

const MAX_CHAIN = 64;

function targetOf(document: Part, ref: string): unknown {
  if (!ref.startsWith("#/"))
    refusePart(`the $ref ${quote(ref)} is to another file. Bundle the document into one first.`);
  let target: unknown = document;
  for (const step of ref.split("/").slice(1)) {
    const key = decodeLeniently(step).replaceAll("~1", "/").replaceAll("~0", "~");
    if (typeof target !== "object" || !target || !Object.hasOwn(target, key))
      refusePart(`the $ref ${quote(ref)} leads nowhere. Add its target, or correct it.`);
    target = (target as Part)[key];
  }
  return target;
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The object that a value is or refers to. Keys beside a `$ref` win over its target's. */
export function follow(document: Part, value: unknown, hops = 0): Part {
  if (!isRecord(value)) refusePart(`it is ${quote(value)}. Make it an object.`);
  if (typeof value.$ref !== "string") return value;
  const { $ref, ...own } = value;
  if (hops === MAX_CHAIN)
    refusePart(`the $ref ${quote($ref)} is in a cycle, or a chain of over ${MAX_CHAIN}. Break it.`);
  const target = follow(document, targetOf(document, $ref), hops + 1);
  return Object.keys(own).length > 0 ? { ...target, ...own } : target;
}
