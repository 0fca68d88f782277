import { WILDCARD } from "../engine/layout.js";
import { type Binding, createBinding } from "../engine/params.js";
import { type Pattern, segmentsWithout } from "../pattern/parse.js";

export type Binder = (pattern: Pattern, omitted: number) => Binding | undefined;

/** Lists a leaf's params. Leaves with the same names share a list, which keeps it in cache. */
export function createBinder(): Binder {
  const known = new Map<string, Binding | undefined>();
  return (pattern, omitted) => {
    const segments = [...(pattern.host?.labels ?? []), ...segmentsWithout(pattern, omitted)];
    const names = segments.flatMap(({ params }) => params.map(({ name }) => name));
    const wildcard = segments.find(({ kind }) => kind === WILDCARD)?.params[0].name;
    const key = `${names} ${wildcard ?? ""}`;
    if (!known.has(key)) known.set(key, createBinding(names, wildcard));
    return known.get(key);
  };
}
