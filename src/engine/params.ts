// Turns the matcher's captures into a params object.

import type { Engine } from "./engine.js";
import { CAPTURES, SPAN } from "./layout.js";
import { readSpan, readWildcard } from "./record.js";
import { siteFor, storeAt } from "./store.js";

export type Params = Record<string, string | string[]>;

/** The params of a leaf, as a list that follows its captures. */
export interface Binding {
  readonly name: string;
  readonly site: number;
  readonly wildcard: boolean;
  readonly next: Binding | undefined;
}

/** A name that has been a key is interned, so that a property access knows it by its address. */
export function asKeys(names: readonly string[]): string[] {
  return Object.keys(Object.fromEntries(names.map((name) => [name, 0])));
}

/** `wildcard` is the name that takes a list, if any does. */
export function createBinding(names: readonly string[], wildcard?: string): Binding | undefined {
  const keys = asKeys(names);
  const sites = keys.map((_, index) => siteFor(keys.slice(0, index + 1)));
  return keys.reduceRight<Binding | undefined>(
    (next, name, index) => ({ name, site: sites[index], wildcard: name === wildcard, next }),
    undefined,
  );
}

export function readParams(engine: Engine, first: Binding | undefined, url: string): Params {
  const params: Params = {};
  let span = CAPTURES;
  for (let binding = first; binding !== undefined; binding = binding.next) {
    const value =
      binding.wildcard === true ? readWildcard(engine, span, url) : readSpan(engine, span, url);
    storeAt(binding.site, params, binding.name, value);
    span += SPAN;
  }
  return params;
}
