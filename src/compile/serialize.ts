// Writes a trie as the bytes that the matcher walks. Children come just before their parent.

import {
  ANY_METHOD,
  ASK_ALL,
  COMMON_METHODS,
  DECLARED_ORDER,
  GET,
  HEAD,
  HIT_CAPTURES,
  LEAF_RANK,
  LEAF_SIZE,
  PARAM,
  SPAN,
} from "../engine/layout.js";
import { createGuardWriter } from "./guards.js";
import { createSlotWriter } from "./slots.js";
import type { Edge, Leaf, Node, Roots } from "./trie.js";
import { createWriter } from "./writer.js";

/** Sorts before every edge's priority. */
const LITERAL_PRIORITY = "\0";

/** Whole paths get a table if they are more than one in so many leaves. */
const WHOLE_PATHS_SHARE = 2;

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
  const declared = flags & DECLARED_ORDER;
  const writer = createWriter();
  const writeGuard = createGuardWriter(writer, flags);
  const addSlots = createSlotWriter(writer);
  const leafWords: number[] = [];
  /** The leaves of each order, an order being the priorities along the way to them. */
  const orders = new Map<string, number[]>();
  /** The nodes that literals alone lead to, by the URL that spells them. */
  const wholePaths = new Map<string, number[]>();
  let hitsSize = 0;

  /** Writes all that hangs from the node, and gives the node's own words. */
  function wordsOf(node: Node, order: string, contested: boolean, path?: string): number[] {
    const { leaves = [], literals } = node;
    const firstLeaf = (leafWords.length * 4) / LEAF_SIZE;
    // Method numbers fall from HEAD through GET to any, which is the order of preference.
    if (leaves.length > 1 && !declared) leaves.sort((a, b) => b.method - a.method);
    if (leaves.length > 0 && !orders.has(order)) orders.set(order, []);
    for (const { route, omitted, method, captures } of leaves) {
      orders.get(order)?.push(leafWords.length);
      leafWords.push(route, omitted, method, 0);
      hitsSize += HIT_CAPTURES + captures * SPAN;
    }

    const words = [leaves.length << 8, 0, 0, firstLeaf, shortcutsOf(leaves, contested)];
    if (path !== undefined && leaves.length > 0) wholePaths.set(path || "/", [...words]);
    if (literals) {
      // Each spelling gets its own copy of the child, but all share what hangs from it.
      const written = new Map<Node, number[]>();
      addSlots(words, literals, (child, text) => {
        const longer = path === undefined || /[/%?#]/.test(text) ? undefined : `${path}/${text}`;
        if (!written.has(child))
          written.set(child, wordsOf(child, order + LITERAL_PRIORITY, contested, longer));
        return written.get(child) as number[];
      });
    }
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
    const ties =
      !declared &&
      (priority === edges[index - 1]?.priority || priority === edges[index + 1]?.priority);
    const [guard, suffix] = segment ? writeGuard(segment, path) : [0, 0];
    return [
      kind | (after << 16),
      guard,
      writer.write(wordsOf(child, order + priority, contested || ties)),
      suffix,
    ];
  }

  /** Only where enough routes are plain text to pay for the lookups that miss. */
  function writeWholePaths(): number {
    if (wholePaths.size * WHOLE_PATHS_SHARE <= (leafWords.length * 4) / LEAF_SIZE) return 0;
    const words = [0, 0, 0, 0, 0];
    addSlots(words, wholePaths, (child) => child);
    return writer.write(words);
  }

  const writeRoot = (root: Node | undefined, order: string, path?: string): number =>
    root ? writer.write(wordsOf(root, order, false, path)) : 0;
  const addresses = [
    // A host can overrule any path.
    writeRoot(roots.hostless, "1", roots.hosts ? undefined : ""),
    writeRoot(roots.hosts, "0"),
    writeRoot(roots.unbranched, "1"),
    writeWholePaths(),
  ];

  [...orders.keys()].sort().forEach((order, rank) => {
    for (const leaf of orders.get(order) ?? [])
      leafWords[leaf + LEAF_RANK / 4] = declared ? 0 : rank;
  });
  const leaves = writer.write(leafWords);
  const end = writer.write([]);
  return writer.finish([flags, ...addresses, leaves, end, end + hitsSize]);
}
