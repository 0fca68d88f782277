// Writes a trie as the bytes that the matcher walks. Children come just before their parent.

import {
  ANY_METHOD,
  ASK_ALL,
  COMMON_METHODS,
  GET,
  HEAD,
  HIT_CAPTURES,
  LEAF_RANK,
  LEAF_SIZE,
  PARAM,
  SPAN,
} from "../engine/layout.js";
import { createGuardWriter } from "./guards.js";
import { createKeyMaker } from "./keys.js";
import type { Edge, Leaf, Node, Roots } from "./trie.js";
import { createWriter } from "./writer.js";

/** Sorts before every edge's priority. */
const LITERAL_PRIORITY = "\0";

/** For each common method, which of the node's leaves answers it. */
function shortcutsOf(leaves: readonly Leaf[], contested: boolean): number {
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

export function serializeTrie(roots: Roots, flags: number): Uint8Array {
  const writer = createWriter();
  const writeGuard = createGuardWriter(writer, flags);
  const keyOf = createKeyMaker();
  const leafWords: number[] = [];
  /** The leaves of each order, an order being the priorities along the way to them. */
  const orders = new Map<string, number[]>();
  let hitsSize = 0;

  /** Writes all that hangs from the node, and gives the node's own words. */
  function wordsOf(node: Node, order: string, contested: boolean): number[] {
    const { leaves = [], literals } = node;
    const firstLeaf = (leafWords.length * 4) / LEAF_SIZE;
    // Method numbers fall from HEAD through GET to any, which is the order of preference.
    if (leaves.length > 1) leaves.sort((a, b) => b.method - a.method);
    if (leaves.length > 0 && !orders.has(order)) orders.set(order, []);
    for (const { route, omitted, method, captures } of leaves) {
      orders.get(order)?.push(leafWords.length);
      leafWords.push(route, omitted, method, 0);
      hitsSize += HIT_CAPTURES + captures * SPAN;
    }

    const words = [leaves.length << 8, 0, 0, firstLeaf, shortcutsOf(leaves, contested)];
    if (literals) addSlots(words, literals, order + LITERAL_PRIORITY, contested);
    if (node.edges) {
      const edges = [...node.edges.values()].sort(
        (a, b) => +(a.priority > b.priority) - +(a.priority < b.priority),
      );
      const list = edges.flatMap((_, index) => edgeWords(edges, index, order, contested));
      const [kind, guard, child] = list;
      if (edges.length === 1 && kind === PARAM && !guard) words[1] = child;
      else words[2] = writer.write([...list, 0]);
    }
    return words;
  }

  function edgeWords(
    edges: readonly Edge[],
    index: number,
    order: string,
    contested: boolean,
  ): number[] {
    const { kind, after, segment, priority, child, path } = edges[index];
    // Between edges that tie, later segments decide, and a depth-first walk cannot know that.
    const ties = priority === edges[index - 1]?.priority || priority === edges[index + 1]?.priority;
    const guard = segment ? writeGuard(segment, path) : 0;
    return [
      kind | (after << 16),
      guard,
      writer.write(wordsOf(child, order + priority, contested || ties)),
    ];
  }

  function addSlots(
    words: number[],
    literals: Map<string, Node>,
    order: string,
    contested: boolean,
  ): void {
    // At most a quarter of the slots are taken, so that the first probe mostly settles it.
    const shift = Math.clz32(literals.size * 4 - 1);
    const mask = -1 >>> shift;
    const slots = words.length;
    words[0] |= shift;
    for (let slot = 0; slot <= mask; slot++) words.push(0);

    // Each spelling gets its own copy of the child, but all share what hangs from it.
    const written = new Map<Node, number[]>();
    for (const [text, child] of literals) {
      const childWords = written.get(child) ?? wordsOf(child, order, contested);
      written.set(child, childWords);
      const key = keyOf(text);
      writer.write(key.words);
      let slot = key.hash >>> shift;
      while (words[slots + slot]) slot = (slot + 1) & mask;
      words[slots + slot] = writer.write(childWords);
    }
  }

  const writeRoot = (root: Node | undefined, order: string): number =>
    root ? writer.write(wordsOf(root, order, false)) : 0;
  const addresses = [
    writeRoot(roots.hostless, "1"),
    writeRoot(roots.hosts, "0"),
    writeRoot(roots.unbranched, "1"),
  ];

  [...orders.keys()].sort().forEach((order, rank) => {
    for (const leaf of orders.get(order) ?? []) leafWords[leaf + LEAF_RANK / 4] = rank;
  });
  const leaves = writer.write(leafWords);
  const end = writer.write([]);
  return writer.finish([flags, ...addresses, leaves, end, end + hitsSize]);
}
