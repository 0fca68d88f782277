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
  expansion(): Expansion;
}
