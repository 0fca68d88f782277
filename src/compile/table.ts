// Compiles routes into a table.

import { createEngine, type Engine } from "../engine/engine.js";
import { DECLARED_ORDER } from "../engine/layout.js";
import { createMethodNumbers, rareMethodsOf } from "../engine/methods.js";
import type { Table } from "../match/table.js";
import { createParser } from "../pattern/parse.js";
import { signatureOf } from "../pattern/signature.js";
import type { Expansion } from "../routes/expand.js";
import { checkClash, checkNames, createClaimTest } from "../routes/pages.js";
import type { Route } from "../routes/route.js";
import { flagsOf, type Settings } from "../routes/settings.js";
import { serializeTrie } from "./serialize.js";
import { buildTrie, type OnClash } from "./trie.js";

export function compileTable(expansion: Expansion, settings: Settings): Table {
  const { routes } = expansion;
  const flags = flagsOf(settings);
  const parse = createParser(flags);
  const rareMethods = rareMethodsOf(routes.map((route) => route.method));
  const methodNumber = createMethodNumbers(rareMethods);
  const claims = createClaimTest(expansion, settings.origin);

  const entries = routes.map(({ method, path, host, branch }, index) => ({
    pattern: parse(path, host),
    method: methodNumber(method),
    path,
    yields: branch !== undefined,
    claims: claims(index),
  }));
  const onClash: OnClash = (first, second) => checkClash(expansion, first, second);
  const roots = buildTrie(entries, flags, flags & DECLARED_ORDER ? undefined : onClash);
  checkNames(routes);
  return tableOf(expansion, settings, rareMethods, createEngine(serializeTrie(roots, flags)));
}

/** Apart from `compileTable`, so that its closures keep none of the compiler's state alive. */
function tableOf(
  expansion: Expansion,
  settings: Settings,
  rareMethods: readonly string[],
  engine: Engine,
): Table {
  Object.freeze(expansion.routes);
  const parse = createParser(flagsOf(settings));
  const route = (index: number): Route => expansion.routes[index];
  return {
    settings,
    engine,
    rareMethods,
    route,
    signature: (index) => signatureOf(parse(route(index).path, route(index).host)),
    expansion: () => expansion,
  };
}
