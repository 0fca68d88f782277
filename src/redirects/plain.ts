// Remembers the answer of each rule that has no params. In a long list every step through memory
// is a cache miss, and from a leaf to its route, its data and its destination would be four.

import { type Lookup, lookups } from "../match/lookup.js";

export interface PlainRules {
  readonly lookup: Lookup;
  /** By leaf. 0 until the rule has matched, and for any rule that is not plain. */
  readonly statuses: Uint16Array;
  readonly locations: string[];
}

const known = new WeakMap<object, PlainRules | null>();

/** `null` for a matcher that this copy of the package did not make. */
export function plainRulesOf(match: object): PlainRules | null {
  let rules = known.get(match);
  if (rules === undefined) {
    const lookup = lookups.get(match);
    const count = lookup?.places.length ?? 0;
    rules = lookup
      ? { lookup, statuses: new Uint16Array(count), locations: new Array(count) }
      : null;
    known.set(match, rules);
  }
  return rules;
}
