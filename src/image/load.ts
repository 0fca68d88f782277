// Opens an image as a whole router.

import { compileTable } from "../compile/table.js";
import { createEngine } from "../engine/engine.js";
import { LAYOUT_VERSION } from "../engine/layout.js";
import type { Outline, Table } from "../match/table.js";
import { routerOf } from "../router.js";
import type { Router } from "../router-type.js";
import { freezeBranches, listBranches } from "../routes/branch-list.js";
import type { Expansion } from "../routes/expand.js";
import { bytesOf } from "./base64.js";
import { type Contents, unpack } from "./container.js";
import { readFormat1 } from "./format-1.js";
import { readFormat2 } from "./format-2.js";
import { createRouteReader, type LoadOptions } from "./reader.js";
import type { Stored } from "./records.js";

function indexesOf({ summary }: Stored): number[] {
  return Array.from({ length: summary.routes }, (_, index) => index);
}

function expansionOf(stored: Stored, route: Stored["route"]): Expansion {
  const indexes = indexesOf(stored);
  return {
    routes: Object.freeze(indexes.map(route)),
    declarations: indexes.map(stored.declaration),
  };
}

/** A trie of another layout is compiled anew from the routes. */
function open(contents: Contents): [Stored, Pick<Table, "engine" | "signature" | "rareMethods">] {
  const current = contents.format > 1 && readFormat2(contents);
  if (current && contents.layout === LAYOUT_VERSION) {
    const engine = createEngine(contents.trie, contents.matcher);
    return [current, { ...current.summary, engine, signature: current.signature }];
  }
  const stored = current || readFormat1(contents);
  return [stored, compileTable(expansionOf(stored, stored.route), stored.summary.settings)];
}

/**
 * Opens what `saveRouter` gave, as bytes or in base64. For typed links, name the saved router's type:
 * `loadRouter<typeof router>`.
 */
export function loadRouter<Loaded extends Router = Router>(
  image: ArrayBufferView | ArrayBuffer | string,
  options: LoadOptions = {},
): Loaded {
  const [stored, { engine, signature, rareMethods }] = open(unpack(bytesOf(image)));
  const { settings, pipelineUsers, branches } = stored.summary;
  const route = createRouteReader(stored, options);
  let complete: Expansion | undefined;

  function expansion(): Expansion {
    complete ??= expansionOf(stored, route);
    return complete;
  }

  const outline: Outline = {
    pipelineUsers: () => pipelineUsers.map(stored.route),
    names: stored.names,
  };
  return routerOf({
    settings,
    engine,
    rareMethods,
    route,
    signature,
    expansion,
    outline,
    // An older image has none listed. They are then read from its routes, which need no data for that.
    branches: () =>
      branches
        ? freezeBranches(branches)
        : listBranches(expansionOf(stored, stored.route), settings.base),
  }) as Loaded;
}
