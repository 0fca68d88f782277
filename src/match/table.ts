// All that a router is made from, whether it was compiled or loaded.

import type { Engine } from "../engine/engine.js";
import type { Expansion } from "../routes/expand.js";
import type { Route } from "../routes/route.js";
import type { Settings } from "../routes/settings.js";

export interface Table {
  readonly settings: Settings;
  readonly engine: Engine;
  readonly rareMethods: readonly string[];
  /** Functions, so that a table from an image can decode its routes as they are needed. */
  route(index: number): Route;
  /** The route without the data that a loader supplies, so no code of the user's runs for it. */
  stored(index: number): Route;
  expansion(): Expansion;
  /** Set where routes are decoded on demand. */
  readonly outline?: Outline;
}

/** What can be known of a table without decoding all its routes. */
export interface Outline {
  /** Routes that between them have every pipeline and, if asked, every name. */
  samples(everyName: boolean): readonly Route[];
  /** Whether the loader has a `data` option. */
  readonly suppliesData: boolean;
}
