// Under declared priority, a leaf that the walk finds first is the winner unless an earlier route
// fits the same URL. This tells the leaves for which none can.

import { LITERAL, PARAM } from "../engine/layout.js";
import type { Segment } from "../pattern/segment.js";
import { edgeKey, type Node } from "./node.js";

/** After so many nodes the answer is "maybe", which keeps the build linear. */
const MAX_STEPS = 200;

/**
 * Whether another route in the trie, one that the walk comes to later, may fit a URL that these
 * segments do. `inserted` says that they are in this trie themselves, as its latest route.
 */
export function mayOverlap(
  root: Node,
  segments: readonly Segment[],
  keysOf: (segment: Segment) => string[],
  inserted: boolean,
): boolean {
  let steps = 0;

  /** `own` holds for the nodes on the way to the segments' own leaf. */
  function search(node: Node | undefined, index: number, own: boolean): boolean {
    if (!node) return false;
    const segment = segments[index] as Segment | undefined;
    const kind = segment?.kind ?? LITERAL;
    const keys = segment ? keysOf(segment) : [];
    if (++steps > MAX_STEPS || (!own && (segment ? kind > PARAM : node.leaves))) return true;

    const ownEdge =
      own &&
      kind !== LITERAL &&
      node.edges?.get(edgeKey(keys[0], kind, segments.length - index - 1));
    for (const edge of node.edges?.values() ?? []) {
      // The walk has tried a more specific edge before.
      if (ownEdge && edge.priority < ownEdge.priority) continue;
      const isOwn = edge === ownEdge;
      if (edge.kind > PARAM && !isOwn) return true;
      if (segment && search(edge.child, index + 1, isOwn)) return true;
    }
    if (kind === LITERAL) return search(node.literals?.get(keys[0]), index + 1, own);
    for (const child of (!own && node.literals?.values()) || [])
      if (search(child, index + 1, false)) return true;
    return false;
  }

  return search(root, 0, inserted);
}
