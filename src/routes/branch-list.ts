// Lists a table's branches.

import { remember } from "../memo.js";
import { splitPattern } from "../pattern/segment.js";
import type { Expansion } from "./expand.js";
import { pagesOf } from "./pages.js";
import type { Attrs, Route, RouterBranch } from "./route.js";

/** The attrs that all the routes have alike. */
export function sharedAttrs(routes: readonly Route[]): Attrs {
  const isSame = (a: unknown, b: unknown): boolean =>
    Object.is(a, b) || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
  const shared = Object.entries(routes[0].attrs).filter(([key, value]) =>
    routes.every(({ attrs }) => isSame(attrs[key], value)),
  );
  return Object.freeze(Object.fromEntries(shared));
}

function mostCommon<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

const sourcesOf = (path: string): string[] => splitPattern(path, "/").filter(Boolean);

/** Gives them frozen, the default first. `base` is the router's. */
export function listBranches(expansion: Expansion, base = ""): readonly RouterBranch[] {
  const servedOf = ({ path }: Route): string[] => sourcesOf(path).slice(sourcesOf(base).length);
  const routesOf = new Map<string, Route[]>();
  /** How late in a page the branch ever comes. */
  const ranks = new Map<string, number>();
  /** A route's own host is in every branch, so only a page on several hosts shows a branch's. */
  const shownHosts = new Map<string, string | undefined>();
  for (const page of pagesOf(expansion)) {
    const hasSeveralHosts = page.some(({ host }) => host !== page[0].host);
    page.forEach((route, rank) => {
      if (!route.branch) return;
      remember(routesOf, route.branch, () => []).push(route);
      if (hasSeveralHosts) shownHosts.set(route.branch, route.host);
      ranks.set(route.branch, Math.max(rank, ranks.get(route.branch) ?? 0));
    });
  }

  /** A later extension may have translated the prefix, or put segments before it. */
  function asServed(branch: RouterBranch): RouterBranch {
    const route = routesOf.get(branch.id)?.find(({ path }) => path.startsWith(base));
    const prefix = sourcesOf(branch.path);
    if (!route || prefix.length === 0) return branch;
    const served = servedOf(route);
    const path = served.slice(0, Math.max(0, served.indexOf(prefix[0])) + prefix.length).join("/");
    return { ...branch, path: `/${path}${branch.path.endsWith("/") ? "/" : ""}` };
  }

  /** For an older image, variants that are made by hand, and branches that are applied twice. */
  function guess([id, routes]: [string, Route[]]): RouterBranch {
    const prefixOf = (route: Route): string =>
      servedOf(route)
        .slice(0, -sourcesOf(route.origin).length || undefined)
        .join("/");
    const hosts = shownHosts.has(id) ? [shownHosts.get(id)] : routes.map(({ host }) => host);
    const host = hosts.includes(undefined) ? undefined : mostCommon(hosts);
    return { id, path: `/${mostCommon(routes.map(prefixOf))}`, host, attrs: sharedAttrs(routes) };
  }

  const declared = new Map<string, RouterBranch>();
  for (const branch of expansion.branches ?? []) remember(declared, branch.id, () => branch);
  const others = [...routesOf]
    .filter(([id]) => !declared.has(id))
    .sort(([a], [b]) => (ranks.get(a) as number) - (ranks.get(b) as number));
  // "outer+inner" takes the place of both.
  for (const part of others.flatMap(([id]) => id.split("+")))
    if (!routesOf.has(part)) declared.delete(part);
  return freezeBranches([...Array.from(declared.values(), asServed), ...others.map(guess)]);
}

export function freezeBranches(branches: readonly RouterBranch[]): readonly RouterBranch[] {
  return Object.freeze(
    branches.map(({ id, path, host, attrs }) =>
      Object.freeze({ id, path, host, attrs: Object.freeze(attrs) }),
    ),
  );
}
