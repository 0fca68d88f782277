// Follows a document's references.

import { quote } from "../error.js";
import { isRecord } from "../routes/fields.js";
import { refusePart } from "../routes/imported.js";

export type Part = Record<string, unknown>;

export interface Reference extends Part {
  readonly $ref: string;
}

/** Gives a reference's target, or throws a `RouteError`. */
export type LookUp = (reference: Reference) => unknown;

export interface References {
  /** What a value is or refers to. Keys beside a `$ref` win over its target's. */
  resolve(value: unknown): unknown;
  /** Likewise, for what must be an object. */
  follow(value: unknown): Part;
}

const MAX_CHAIN = 64;

export function isReference(value: unknown): value is Reference {
  return isRecord(value) && typeof value.$ref === "string";
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** For a document that is all there is. */
export function lookUpWithin(document: unknown): LookUp {
  return ({ $ref }) => {
    if (!$ref.startsWith("#/")) {
      refusePart(
        `the $ref ${quote($ref)} is to another file. Bundle the document into one first, or use "waytrie build".`,
      );
    }
    let target = document;
    for (const step of $ref.split("/").slice(1)) {
      const key = decodeLeniently(step).replaceAll("~1", "/").replaceAll("~0", "~");
      if (typeof target !== "object" || !target || !Object.hasOwn(target, key))
        refusePart(`the $ref ${quote($ref)} leads nowhere. Add its target, or correct it.`);
      target = (target as Part)[key];
    }
    return target;
  };
}

export function createReferences(lookUp: LookUp): References {
  function resolve(value: unknown, hops = 0): unknown {
    if (!isReference(value)) return value;
    const { $ref, ...own } = value;
    if (hops === MAX_CHAIN) {
      refusePart(
        `the $ref ${quote($ref)} is in a cycle, or a chain of over ${MAX_CHAIN}. Break it.`,
      );
    }
    const target = resolve(lookUp(value), hops + 1);
    return isRecord(target) && Object.keys(own).length > 0 ? { ...target, ...own } : target;
  }

  return {
    resolve: (value) => resolve(value),
    follow(value) {
      const part = resolve(value);
      return isRecord(part) ? part : refusePart(`it is ${quote(part)}. Make it an object.`);
    },
  };
}
