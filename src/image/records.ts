// The records of an image: the summary, the names, the values that routes share, and then the routes.

import type { Signature } from "../engine/params.js";
import { decoder } from "../engine/record.js";
import { remember } from "../memo.js";
import type { Attrs, Route, RouterBranch } from "../routes/route.js";
import type { Settings } from "../routes/settings.js";

export const SUMMARY_RECORD = 0;
/** Every name once. `null` stands for the routes that have none. */
export const NAMES_RECORD = 1;

export interface Summary {
  readonly settings: Settings;
  /** The methods that the trie numbers from `COMMON_METHODS`. */
  readonly rareMethods: readonly string[];
  readonly routes: number;
  /** The record of the first route. */
  readonly firstRoute: number;
  /** The first route to name each pipeline. */
  readonly pipelineUsers: readonly number[];
  /** Left out if there are none, and by the first two releases. */
  readonly branches?: readonly RouterBranch[] | undefined;
}

/** What many routes have in common. */
export type KindRecord = [
  method: string,
  attrs: Attrs,
  pipelines: string[],
  host: string | null,
  branch: string | null,
  hostParams: Signature,
];

/** A segment as it is written, and with params a list of that and them. */
export type SegmentRecord = string | [source: string, ...params: Signature];

/**
 * Numbers of seven bits a byte, not JSON. `kind`, `data` and the segments are those of records, and
 * `data` is 0 if none is stored. Those past `depth` are the origin's, split at every slash, if it is not the path.
 */
export type RouteRecord = [
  kind: number,
  name: number,
  data: number,
  declaration: number,
  depth: number,
  ...segments: number[],
];

/** An image's routes, whatever its format. */
export interface Stored {
  readonly summary: Omit<Summary, "firstRoute">;
  /** Sealed, but without the data that a loader supplies. */
  route(index: number): Route;
  declaration(index: number): number;
  names(): (string | undefined)[];
}

/** Gives a function that parses each record once. */
export function createValueReader(
  record: (index: number) => Uint8Array,
): <Value>(index: number) => Value {
  const values = new Map<number, unknown>();
  return <Value>(index: number): Value =>
    remember(values, index, () => JSON.parse(decoder.decode(record(index)))) as Value;
}
