// The leaf at a node where a URL ends.

import { ASK_ALL, NO_MATCH, NODE_FIRST_LEAF, NODE_SHORTCUTS } from "../src/engine/layout";
import { trieWord } from "./memory";

/** The first leaf that was reached may not be the best, so all must be collected and ranked. */
export const UNDECIDED = -100;

/** The leaf that answers a common method at this node, `NO_MATCH` or `UNDECIDED`. */
export function shortcutAt(node: i32, method: i32): i32 {
  const shortcut = (trieWord(node + NODE_SHORTCUTS) >>> (method * 4)) & 15;
  if (shortcut === ASK_ALL) return UNDECIDED;
  return shortcut ? trieWord(node + NODE_FIRST_LEAF) + shortcut - 1 : NO_MATCH;
}
