// Lists the params that a leaf binds.

import { WILDCARD } from "../engine/layout.js";
import {
  type Binding,
  createBinding,
  SINGLE,
  type Signature,
  TRIMMED_LIST,
  WHOLE_LIST,
} from "../engine/params.js";
import { type Pattern, segmentsWithout } from "../pattern/parse.js";

export type Binder = (pattern: Pattern, omitted: number) => Binding | undefined;

export function signatureOf(pattern: Pattern, omitted: number): Signature {
  return [...(pattern.host?.labels ?? []), ...segmentsWithout(pattern, omitted)].flatMap(
    ({ kind, params, suffix }) =>
      params.map(
        ({ name }) =>
          [name, kind !== WILDCARD ? SINGLE : suffix ? TRIMMED_LIST : WHOLE_LIST] as const,
      ),
  );
}

/** Leaves with the same names share a list, which keeps it in cache. */
export function createBinder(): Binder {
  const known = new Map<string, Binding | undefined>();
  return (pattern, omitted) => {
    const signature = signatureOf(pattern, omitted);
    const key = JSON.stringify(signature);
    if (!known.has(key)) known.set(key, createBinding(signature));
    return known.get(key);
  };
}
