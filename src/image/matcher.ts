// Opens an image for matching alone, which needs no parser, compiler or links.

import { createEngine } from "../engine/engine.js";
import { LAYOUT_VERSION } from "../engine/layout.js";
import { createLookup, lookups } from "../match/lookup.js";
import { resolve } from "../match/resolve.js";
import type { MatchTable } from "../match/table.js";
import type { Router } from "../router-type.js";
import { refuseImage, unpack } from "./container.js";
import { readFormat2 } from "./format-2.js";
import { createRouteReader, type LoadOptions } from "./reader.js";

/** For typed matches, name the saved router's type: `loadMatcher<typeof router>`. */
export function loadMatcher<Saved extends Router = Router>(
  bytes: ArrayBufferView | ArrayBuffer,
  options?: LoadOptions,
): Pick<Saved, "match" | "routeOf" | "matchAll" | "resolve">;
export function loadMatcher(
  bytes: ArrayBufferView | ArrayBuffer,
  options: LoadOptions = {},
): unknown {
  const contents = unpack(bytes);
  if (contents.layout !== LAYOUT_VERSION || contents.format < 2) {
    refuseImage(
      "is from a release with another trie layout",
      'Rewrite it with "waytrie build old.bin", or open it with loadRouter',
    );
  }
  const stored = readFormat2(contents);
  const table: MatchTable = {
    ...stored.summary,
    engine: createEngine(contents.trie, contents.matcher),
    route: createRouteReader(stored, options),
    signature: stored.signature,
  };
  const lookup = createLookup(table);
  const matcher = {
    match: lookup.match,
    routeOf: lookup.routeOf,
    matchAll: lookup.matchAll,
    resolve: (method: string, url: string, host?: string | null) =>
      resolve(table, lookup, method, url, host),
  };
  lookups.set(matcher, lookup);
  return Object.freeze(matcher);
}
