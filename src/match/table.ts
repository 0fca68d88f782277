// All that a router is made from, whether it was compiled or loaded.

import type { Engine } from "../engine/engine.js";
import type { Signature } from "../engine/params.js";
import type { Expansion } from "../routes/expand.js";
import type { Route, RouterBranch } from "../routes/route.js";
import type { Settings } from "../routes/settings.js";

/** What matching needs. */
export interface MatchTable {
  readonly settings: Settings;
  readonly engine: Engine;
  readonly rareMethods: readonly string[];
  /** Functions, so that a table from an image can decode its routes as they are needed. */
  route(index: number): Route;
  /** Unlike `route`, this runs no code of the user's. */
  signature(index: number): Signature;
}

export interface Table extends MatchTable {
  expansion(): Expansion;
  /** Works them out anew at each call. */
  branches(): readonly RouterBranch[];
  /** Set where routes are decoded on demand. */
  readonly outline?: Outline;
}

/** What can be known of a table without decoding all its routes. */
export interface Outline {
  /** A few routes that between them name every pipeline, without the data that a loader supplies. */
  pipelineUsers(): readonly Route[];
  /** `undefined` stands for the routes that have none. */
  names(): readonly (string | undefined)[];
}
