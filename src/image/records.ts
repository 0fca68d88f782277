// The records of an image: the summary, then one for each route, then the values that routes share.

import type { Settings } from "../routes/settings.js";

export interface Summary {
  readonly settings: Settings;
  /** The methods that the trie numbers from `COMMON_METHODS`. */
  readonly rareMethods: readonly string[];
  readonly routes: number;
  /** The first route, and the first to name each pipeline. */
  readonly pipelineUsers?: readonly number[];
}

/** `attrs`, `pipelines` and `data` are the numbers of records, and 0 for data that is not stored. */
export type RouteRecord = [
  method: string,
  path: string,
  /** `null` if it is the same as the path. */
  origin: string | null,
  name: string | null,
  host: string | null,
  branch: string | null,
  declaration: number,
  attrs: number,
  pipelines: number,
  data: number,
];
