// Asks the matcher, and turns its answers into results. This is the hot path.

import { leafCount, readLeaf } from "../engine/engine.js";
import { COLLECT, EVERY_METHOD } from "../engine/layout.js";
import { createMethodNumbers } from "../engine/methods.js";
import { type Binding, createBinder, type Params, readParams } from "../engine/params.js";
import type { Route } from "../routes/route.js";
import type { MatchTable } from "./table.js";

export interface Found {
  name: string | undefined;
  route: Route;
  params: Params;
}

export interface Lookup {
  match(method: string, url: string, host?: string | null): Found | null;
  matchAll(method: string, url: string, host?: string | null): Found[];
  /** The routes that fit the URL, whatever their method. */
  routesFor(url: string, host?: string | null): Route[];
  /** The best leaf, or a negative answer. `extra` is added to the request, as `DESCRIBE` may be. */
  find(method: string, url: string, host?: string | null, extra?: number): number;
  /** The result for the leaf that the matcher has just given. Read the record before this. */
  resultOf(leaf: number, url: string): Found;
  /** Has an item for each leaf. */
  readonly places: ArrayLike<number>;
}

/** By its `match`, which is all that a router and a matcher have in common. */
export const lookups: WeakMap<object, Lookup> = new WeakMap();

export function createLookup(table: MatchTable): Lookup {
  const { engine } = table;
  const methodNumber = createMethodNumbers(table.rareMethods);
  const bind = createBinder();
  /** Route, name and binding of each leaf that has matched, side by side: one cache miss, not three. */
  const known: unknown[] = [undefined];
  /** Where each leaf stands in that, or 0. A typed array costs a cold start nothing until it is used. */
  const places = new Int32Array(leafCount(engine));

  function paramsOf(leaf: number, url: string): Params {
    const place = places[leaf];
    return readParams(
      engine,
      place ? (known[place + 2] as Binding | undefined) : bindingOf(leaf),
      url,
    );
  }

  function bindingOf(leaf: number): Binding | undefined {
    const { route, omitted } = readLeaf(engine, leaf);
    return bind(table.signature(route), omitted);
  }

  /** Comes after all reads of memory: a loader's `data` callback may use the matcher itself. */
  function withRoute(leaf: number, params: Params): Found {
    const route = table.route(readLeaf(engine, leaf).route);
    places[leaf] ||= known.push(route, route.name, bindingOf(leaf)) - 3;
    return { name: route.name, route, params };
  }

  function resultOf(leaf: number, url: string): Found {
    const place = places[leaf];
    if (place === 0) return withRoute(leaf, paramsOf(leaf, url));
    // Not a filled literal: if a few early ones outlive a collection, V8 makes all later ones in the
    // old generation, and a match takes three times as long.
    const found = {} as Found;
    found.name = known[place + 1] as string | undefined;
    found.route = known[place] as Route;
    found.params = readParams(engine, known[place + 2] as Binding | undefined, url);
    return found;
  }

  function findAll(method: number, url: string, host?: string | null): Found[] {
    const hits: [number, Params][] = [];
    for (let leaf = engine.find(method + COLLECT, url, host); leaf >= 0; leaf = engine.next()) {
      hits.push([leaf, paramsOf(leaf, url)]);
    }
    return hits.map(([leaf, params]) => withRoute(leaf, params));
  }

  const lookup: Lookup = {
    match(method, url, host) {
      const leaf = engine.find(methodNumber(method), url, host);
      return leaf < 0 ? null : resultOf(leaf, url);
    },
    matchAll: (method, url, host) => findAll(methodNumber(method), url, host),
    routesFor: (url, host) => findAll(EVERY_METHOD, url, host).map((found) => found.route),
    find: (method, url, host, extra = 0) => engine.find(methodNumber(method) + extra, url, host),
    resultOf,
    places,
  };
  lookups.set(lookup.match, lookup);
  return lookup;
}
