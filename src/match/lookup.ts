// Asks the matcher, and turns its answers into results. This is the hot path.

import { leafCount, readLeaf } from "../engine/engine.js";
import { COLLECT, DESCRIBE, EVERY_METHOD } from "../engine/layout.js";
import { createMethodNumbers } from "../engine/methods.js";
import { type Binding, type Params, readParams } from "../engine/params.js";
import { createParser } from "../pattern/parse.js";
import type { Route } from "../routes/route.js";
import { flagsOf } from "../routes/settings.js";
import { createBinder } from "./binding.js";
import type { Table } from "./table.js";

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
  /** The best leaf or a negative answer, with the matcher's whole record left in its memory. */
  describe(method: string, url: string, host?: string | null): number;
  /** The result for the leaf that the matcher has just given. Read the record before this. */
  resultOf(leaf: number, url: string): Found;
}

export function createLookup(table: Table): Lookup {
  const { engine } = table;
  const methodNumber = createMethodNumbers(table.rareMethods);
  const parse = createParser(flagsOf(table.settings));
  const bind = createBinder();
  /** Route, name and binding of each leaf that has matched, side by side: one cache miss, not three. */
  const leaves: unknown[] = new Array(leafCount(engine) * 3);

  function paramsOf(leaf: number, url: string): Params {
    if (leaves[leaf * 3] === undefined) {
      const { route, omitted } = readLeaf(engine, leaf);
      const { path, host } = table.stored(route);
      leaves[leaf * 3 + 2] = bind(parse(path, host), omitted);
    }
    return readParams(engine, leaves[leaf * 3 + 2] as Binding | undefined, url);
  }

  /** Comes after all reads of memory: a loader's `data` callback may use the matcher itself. */
  function withRoute(leaf: number, params: Params): Found {
    const route = table.route(readLeaf(engine, leaf).route);
    leaves[leaf * 3] = route;
    leaves[leaf * 3 + 1] = route.name;
    return { name: route.name, route, params };
  }

  function resultOf(leaf: number, url: string): Found {
    const slot = leaf * 3;
    if (leaves[slot] === undefined) return withRoute(leaf, paramsOf(leaf, url));
    // Not a filled literal: if a few early ones outlive a collection, V8 makes all later ones in the
    // old generation, and a match takes three times as long.
    const found = {} as Found;
    found.name = leaves[slot + 1] as string | undefined;
    found.route = leaves[slot] as Route;
    found.params = readParams(engine, leaves[slot + 2] as Binding | undefined, url);
    return found;
  }

  function findAll(method: number, url: string, host?: string | null): Found[] {
    const hits: [number, Params][] = [];
    for (let leaf = engine.find(method + COLLECT, url, host); leaf >= 0; leaf = engine.next()) {
      hits.push([leaf, paramsOf(leaf, url)]);
    }
    return hits.map(([leaf, params]) => withRoute(leaf, params));
  }

  return {
    match(method, url, host) {
      const leaf = engine.find(methodNumber(method), url, host);
      return leaf < 0 ? null : resultOf(leaf, url);
    },
    matchAll: (method, url, host) => findAll(methodNumber(method), url, host),
    routesFor: (url, host) => findAll(EVERY_METHOD, url, host).map((found) => found.route),
    describe: (method, url, host) => engine.find(methodNumber(method) + DESCRIBE, url, host),
    resultOf,
  };
}
