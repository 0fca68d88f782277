// Turns the matcher's captures into a params object.

import type { Engine } from "./engine.js";
import { CAPTURES, REWRITTEN, SPAN } from "./layout.js";
import { readSegments, readSpan } from "./record.js";

export type Params = Record<string, string | string[]>;

/** The params of a leaf, as a list that follows its captures. */
export interface Binding {
  readonly name: string;
  readonly wildcard: boolean;
  readonly next: Binding | undefined;
}

export function readParams(
  engine: Engine,
  first: Binding | undefined,
  answer: number,
  url: string,
): Params {
  const source = answer & REWRITTEN ? undefined : url;
  const params: Params = {};
  let span = CAPTURES;
  for (let binding = first; binding; binding = binding.next) {
    params[binding.name] = binding.wildcard
      ? readSegments(engine, engine.words[span >> 2], engine.words[(span >> 2) + 1], source)
      : readSpan(engine, span, source);
    span += SPAN;
  }
  return params;
}
