// Matches one pattern by itself, outside any router.

import { serializeTrie } from "../compile/serialize.js";
import { buildTrie } from "../compile/trie.js";
import { readLeaf, sharedEngine } from "../engine/engine.js";
import { ANY_METHOD } from "../engine/layout.js";
import { type Binding, type Params, readParams } from "../engine/params.js";
import type { Pattern } from "../pattern/parse.js";
import { createBinder } from "./binding.js";

export type LoneMatcher = (url: string, host?: string) => Params | null;

/** `path` is the pattern's text, for errors. */
export function compileLone(pattern: Pattern, path: string, flags: number): LoneMatcher {
  const trie = serializeTrie(buildTrie([{ pattern, method: ANY_METHOD, path }], flags), flags);
  const bind = createBinder();
  const bindings: (Binding | undefined)[] = [];
  return (url, host) => {
    const engine = sharedEngine(trie);
    const leaf = engine.find(ANY_METHOD, url, host);
    if (leaf < 0) return null;
    bindings[leaf] ??= bind(pattern, readLeaf(engine, leaf).omitted);
    return readParams(engine, bindings[leaf], url);
  };
}
