// Lists a trie's leaves, and ranks them.

import { ANY_METHOD, ASK_ALL, COMMON_METHODS, GET, HEAD, METHOD_BITS } from "../engine/layout.js";
import type { Leaf } from "./node.js";

/** For each common method, which of the node's leaves answers it. */
export function shortcutsOf(leaves: readonly Leaf[], contested: boolean): number {
  let shortcuts = 0;
  // Leaves stand best first, so going backwards lets the better overwrite the worse.
  for (let index = leaves.length - 1; index >= 0; index--) {
    const { method, ambiguous } = leaves[index];
    if (method >= COMMON_METHODS) continue;
    const shortcut = contested || ambiguous ? ASK_ALL : Math.min(index + 1, ASK_ALL);
    const lanes =
      method === ANY_METHOD
        ? 0x11111111
        : (1 << (method * 4)) | (method === GET ? 1 << (HEAD * 4) : 0);
    shortcuts = (shortcuts & ~(lanes * 15)) | (lanes * shortcut);
  }
  return shortcuts;
}

/**
 * Leaves rank in the order of the walk. Below edges that tie, later segments decide, so there a
 * leaf has an `order`: the priorities on the way to it. Those are ranked together, by `settle`.
 */
export interface LeafList {
  readonly words: number[];
  /** Gives the number of the first. */
  add(leaves: readonly Leaf[], order: string | undefined): number;
  settle(): void;
}

export function createLeafList(declared: boolean): LeafList {
  const words: number[] = [];
  const waiting: [order: string, word: number][] = [];
  // Under declared priority all ranks are equal, and the numbers of the routes decide.
  const step = declared ? 0 : 1 << METHOD_BITS;
  let rank = 0;
  return {
    words,
    add(leaves, order) {
      if (order === undefined) rank += step;
      for (let index = 0; index < leaves.length; index++) {
        const { route, omitted, method } = leaves[index];
        words.push((route << 8) | omitted | (+(index === leaves.length - 1) << 31));
        if (order !== undefined) waiting.push([order, words.length]);
        words.push(order === undefined ? rank | method : method);
      }
      return words.length / 2 - leaves.length;
    },
    settle() {
      let last: string | undefined;
      for (const [order, word] of waiting.splice(0).sort(([a], [b]) => +(a > b) - +(a < b))) {
        if (order !== last) rank += step;
        last = order;
        words[word] |= rank;
      }
    },
  };
}
