// Matching without a router.

import { serializeTrie } from "../compile/serialize.js";
import { buildTrie } from "../compile/trie.js";
import { sharedEngine } from "../engine/engine.js";
import { WILDCARD } from "../engine/layout.js";
import { quote, RouteError } from "../error.js";
import { unlessUnbuildable } from "../links/encode.js";
import { compilePath } from "../links/path.js";
import { createParser, type Pattern } from "../pattern/parse.js";
import { compileLone, type LoneMatcher } from "./lone.js";
import { type Matchable, scanMatchable, suffixOf } from "./matchable.js";

/** The flags of a router with the default options. */
const DEFAULTS = 0;
/** Patterns may come from outside, so the cache of compiled ones has a bound. */
const MAX_CACHED = 1000;

const compiled = new Map<string, LoneMatcher>();
let emptyTrie: Uint8Array | undefined;

function parse(pattern: string): Pattern {
  return createParser(DEFAULTS)(pattern);
}

/** Takes a URL apart, or gives `null` if it is malformed. */
export function matchable(url: string): Matchable | null {
  emptyTrie ??= serializeTrie(buildTrie([], DEFAULTS), DEFAULTS);
  const record = scanMatchable(sharedEngine(emptyTrie), url);
  return typeof record === "number" ? null : record;
}

export function matchesPattern(pattern: string, url: string): boolean {
  let match = compiled.get(pattern);
  if (!match) {
    match = compileLone(parse(pattern), pattern, DEFAULTS);
    if (compiled.size === MAX_CACHED) compiled.clear();
    compiled.set(pattern, match);
  }
  return match(url) !== null;
}

/**
 * Gives a function that moves a URL's params from one pattern to another, and keeps its query and
 * fragment. That gives `null` if the URL does not fit the first or its values the second.
 */
export function createRewrite(from: string, to: string): (url: string) => string | null {
  const source = parse(from);
  const target = parse(to);
  for (const { params, optional, kind } of target.segments) {
    for (const { name } of params) {
      const bound = source.segments.find((segment) =>
        segment.params.some((param) => param.name === name),
      );
      if (
        !bound ||
        (bound.optional && !optional) ||
        (bound.kind === WILDCARD && kind !== WILDCARD)
      ) {
        throw new RouteError(
          "bad-definition",
          `${quote(from)} does not always bind a value that fits "${name}". Give that param the same form in both.`,
          to,
        );
      }
    }
  }
  const match = compileLone(source, from, DEFAULTS);
  const build = compilePath(target, to, DEFAULTS);
  return (url) => {
    const params = match(url);
    return params && unlessUnbuildable(() => build(params) + suffixOf(url));
  };
}
