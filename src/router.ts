// Makes a router of a table.

import { RouteError } from "./error.js";
import { type Alternatives, createAlternatives } from "./links/alternatives.js";
import { createDirectory, type Directory } from "./links/directory.js";
import { createLinks } from "./links/links.js";
import { createLookup, type Lookup } from "./match/lookup.js";
import { resolve } from "./match/resolve.js";
import type { Table } from "./match/table.js";
import type { Router } from "./router-type.js";
import type { Route, RouterBranch } from "./routes/route.js";

/** What a router is made of, for the other entries. */
export interface Core extends Pick<Alternatives, "visit" | "visitFrom" | "lands"> {
  readonly table: Table;
  readonly lookup: Lookup;
  /** The `origin` option. */
  readonly origin: URL | undefined;
  directory(): Directory;
  branches(): readonly RouterBranch[];
}

export const cores: WeakMap<object, Core> = new WeakMap();

export function routerOf(table: Table): Router {
  const lookup = createLookup(table);
  const origin = table.settings.origin ? new URL(table.settings.origin) : undefined;
  // Made on first use, so that a router that only matches never pays for links.
  let directory: Directory | undefined;
  function getDirectory(): Directory {
    directory ??= createDirectory(table);
    return directory;
  }

  let branches: readonly RouterBranch[] | undefined;
  function getBranches(): readonly RouterBranch[] {
    branches ??= table.branches();
    return branches;
  }

  const { path, url } = createLinks(getDirectory, origin);
  const { alternatives, localize, ...visits } = createAlternatives(
    table,
    lookup,
    getDirectory,
    origin,
  );
  const router: Router = {
    match: lookup.match,
    routeOf: lookup.routeOf,
    matchAll: lookup.matchAll,
    resolve: (method, url, host) => resolve(table, lookup, method, url, host),
    path,
    url,
    links: (route: Route) => createLinks(getDirectory, origin, route),
    alternatives,
    localize,
  } as Router;
  // A getter in the literal would make engines keep the router as a slow dictionary.
  Object.defineProperties(router, LISTS);
  const core = { table, lookup, origin, directory: getDirectory, branches: getBranches, ...visits };
  cores.set(router, core).set(router.links, core);
  return Object.freeze(router);
}

const LISTS: PropertyDescriptorMap = {
  routes: {
    enumerable: true,
    get(): readonly Route[] {
      return coreOf(this).table.expansion().routes;
    },
  },
  branches: {
    enumerable: true,
    get(): readonly RouterBranch[] {
      return coreOf(this).branches();
    },
  },
};

/** Also of a copy such as `{ ...router, resolve }`, which still has the router's `links`. */
export function coreBehind(router: object): Core | undefined {
  return cores.get((router as Router)?.links);
}

export function coreOf(router: object): Core {
  const core = coreBehind(router);
  if (core) return core;
  throw new RouteError(
    "bad-option",
    "That is no router. Pass what createRouter or loadRouter gave.",
  );
}
