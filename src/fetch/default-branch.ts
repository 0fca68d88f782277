// Tells the default branch from the others. Neither a router nor an image names it.

import type { Directory, Variant } from "../links/directory.js";

/** Pages that are translated by hand have no branches, so there the locale stands in. */
function branchOf({ route, tag }: Variant): string {
  return route.branch ?? `locale ${tag}`;
}

const laterBranches = new WeakMap<Directory, Set<string>>();

/** The default branch is the one that no page lists after another. */
export function isInDefaultBranch(directory: Directory, variant: Variant): boolean {
  const later =
    laterBranches.get(directory) ??
    new Set(
      [...directory.byRoute.values()]
        .filter((each) => branchOf(each) !== branchOf(each.page[0]))
        .map(branchOf),
    );
  laterBranches.set(directory, later);
  return !later.has(branchOf(variant));
}
