// What has been added to a router, and how a result lists it.

import type { ParamIndexMap } from "hono/router";
import type { Form } from "./pattern.js";

export interface Registration<T> {
  readonly order: number;
  readonly handler: T;
  readonly names: readonly string[];
}

/** The registrations of one method and shape. They share a leaf, however many they are. */
export interface Group<T> {
  readonly form: Form;
  readonly method: number;
  /** How many of its values are single segments that the matcher captures. They come first. */
  readonly singles: number;
  readonly registrations: Registration<T>[];
}

/** A group that fits a path, and where each of its values stands in the result's stash. */
export type Fit<T> = readonly [group: Group<T>, places: readonly number[]];

export type Pair<T> = [T, ParamIndexMap];

/** The handlers of the groups, in order of registration. */
export function pairsOf<T>(fits: readonly Fit<T>[]): Pair<T>[] {
  const ordered: [order: number, pair: Pair<T>][] = [];
  for (const [{ registrations }, places] of fits) {
    for (const { order, handler, names } of registrations) {
      const map: ParamIndexMap = Object.create(null);
      for (const [index, name] of names.entries()) if (name) map[name] ??= places[index];
      ordered.push([order, [handler, map]]);
    }
  }
  return ordered.sort((a, b) => a[0] - b[0]).map(([, pair]) => pair);
}
