// Turns the matcher's captures into a params object.

import { remember } from "../memo.js";
import { isBun } from "../runtime.js";
import type { Engine } from "./engine.js";
import { CAPTURES, SPAN } from "./layout.js";
import { readSpan, readWildcard } from "./record.js";

export type Params = Record<string, string | string[]>;

/** What a param's captures hold. */
export const SINGLE = 0;
export const WHOLE_LIST = 1;
/** A wildcard with text after it has a second capture: its last segment without that text. */
export const TRIMMED_LIST = 2;

/** A route's params in order. An optional one has the bit that a leaf sets where it is left out. */
export type Signature = readonly (readonly [name: string, holds: number, bit?: number])[];

/** The params of a leaf, as a list that follows its captures. */
export interface Binding {
  readonly name: string;
  readonly site: number;
  readonly holds: number;
  readonly next: Binding | undefined;
}

/** A name that has been a key is interned, so that a property access knows it by its address. */
export function asKey(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}

/**
 * `params[name] = value` is slow at a place in the code that sees many names, and fast at one that
 * sees a single name on a single shape of object. Routers that may generate code give each route a
 * place of its own. We may not, so there is a fixed stock of sites, and one more that the rest share.
 */
const SITES = 256;
/** Handed out on first use, by the names up to and including the one that is stored. */
const sites = new Map<string, number>();

function siteFor(key: string): number {
  // Bun's one site for all names is quicker than the jump to another.
  if (sites.size < SITES && !sites.has(key) && !isBun) sites.set(key, sites.size);
  return sites.get(key) ?? SITES;
}

/** In the build, scripts/sites.js replaces the call with a switch that has this statement at every site. */
function storeAt(_site: number, params: Params, name: string, value: Params[string]): void {
  params[name] = value;
}

function createBinding(signature: Signature, index: number): Binding | undefined {
  if (index === signature.length) return undefined;
  const [name, holds] = signature[index];
  const site = siteFor(signature.slice(0, index + 1).join());
  return { name: asKey(name), site, holds, next: createBinding(signature, index + 1) };
}

/** Leaves with the same names share a list, which keeps it in cache. */
export function createBinder(): (signature: Signature, omitted: number) => Binding | undefined {
  const known = new Map<string, Binding | undefined>();
  return (signature, omitted) => {
    const present = signature.filter(([, , bit = 0]) => !(bit & omitted));
    return remember(known, JSON.stringify(present), () => createBinding(present, 0));
  };
}

export function readParams(engine: Engine, first: Binding | undefined, url: string): Params {
  const params: Params = {};
  let span = CAPTURES;
  for (let binding = first; binding !== undefined; binding = binding.next) {
    const { name, site, holds } = binding;
    let value: Params[string];
    if (holds === SINGLE) {
      value = readSpan(engine, span, url);
    } else {
      value = readWildcard(engine, span, url);
      if (holds === TRIMMED_LIST) {
        span += SPAN;
        value[value.length - 1] = readSpan(engine, span, url);
      }
    }
    span += SPAN;
    storeAt(site, params, name, value);
  }
  return params;
}
