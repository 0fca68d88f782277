import { WILDCARD } from "../engine/layout.js";
import type { Binding } from "../engine/params.js";
import { type Pattern, segmentsWithout } from "../pattern/parse.js";

export type Binder = (pattern: Pattern, omitted: number) => Binding | undefined;

/** Lists a leaf's params. Leaves with the same names share a list, which keeps it in cache. */
export function createBinder(): Binder {
  const known = new Map<string, Binding | undefined>();
  return (pattern, omitted) => {
    const params = [...(pattern.host?.labels ?? []), ...segmentsWithout(pattern, omitted)].flatMap(
      ({ kind, params }) => params.map(({ name }) => ({ name, wildcard: kind === WILDCARD })),
    );
    const key = JSON.stringify(params);
    if (!known.has(key)) {
      known.set(
        key,
        params.reduceRight<Binding | undefined>(
          (next, { name, wildcard }) => ({ name, wildcard, next }),
          undefined,
        ),
      );
    }
    return known.get(key);
  };
}
