// The walk through the trie: depth first, the most specific child first. A node is tied to one
// position in the URL, so no node is visited twice.

import {
  CAPTURES,
  CLAIMED_PATHS,
  EDGE_AFTER,
  EDGE_CHILD,
  EDGE_GUARD,
  EDGE_KIND,
  EDGE_SIZE,
  EDGE_SUFFIX,
  FOLD_CASE,
  FOLDED,
  HAS_EDGES,
  LABELS,
  MIXED,
  NO_MATCH,
  NODE_HEAD,
  NODE_OTHERS,
  PARAM,
  PATHS,
  SEGMENTS,
  SPAN,
  SUBDOMAINS,
  TEXT,
  TRIE_FLAGS,
  TRIE_HOST_ROOT,
  TRIE_ROOT,
  TRIE_UNBRANCHED_ROOT,
  VERBATIM,
} from "../src/engine/layout";
import { accepts } from "./automaton";
import { capture } from "./captures";
import { isDotSegment } from "./decode";
import { shortcutAt } from "./dive";
import { addHits } from "./hits";
import { findLiteral } from "./literals";
import { spanEnd, spanStart, trieByte, trieHalf, trieWord } from "./memory";
import { splitMixed } from "./mixed";
import { segmentsEnd } from "./scan";

let requestMethod = 0;
let collecting = false;
/** Where literals are read, counted from `TEXT`. */
let keyOffset = 0;
let hostlessRoot = 0;

/**
 * Gives the number of the best leaf, `NO_MATCH` or `UNDECIDED`.
 * With `collect` it adds every leaf that fits to the hits instead.
 */
export function walkTrie(method: i32, labelsEnd: i32, collect: bool): i32 {
  requestMethod = method;
  collecting = collect;
  keyOffset = trieWord(TRIE_FLAGS) & FOLD_CASE ? FOLDED - TEXT : 0;
  hostlessRoot = trieWord(TRIE_ROOT);
  if (labelsEnd !== LABELS) {
    const leaf = walk(trieWord(TRIE_HOST_ROOT), LABELS, labelsEnd, CAPTURES);
    if (leaf !== NO_MATCH) return leaf;
  }
  return walk(hostlessRoot, SEGMENTS, segmentsEnd, CAPTURES);
}

/** Matches the spans from `span` up to `end`. `next` is the first free capture. */
function walk(node: i32, span: i32, end: i32, next: i32): i32 {
  for (; span < end; span += SPAN) {
    const start = spanStart(span);
    const length = spanEnd(span) - start;
    const shift = trieByte(node + NODE_HEAD);
    const others = trieWord(node + NODE_OTHERS);
    const child = shift ? findLiteral(node, shift, start + keyOffset, length) : 0;
    if (child) {
      // With nothing to fall back on, there is no need to remember this node.
      if (!others) {
        node = child;
        continue;
      }
      const leaf = walk(child, span + SPAN, end, next);
      if (leaf !== NO_MATCH) return leaf;
    }
    if (!others || others & HAS_EDGES || length === 0) break;
    next = capture(next, start, start + length);
    node = others;
  }

  const leaf = span === end ? arrive(node, next) : NO_MATCH;
  const edges = trieWord(node + NODE_OTHERS);
  return leaf === NO_MATCH && edges & HAS_EDGES
    ? tryEdges(edges - HAS_EDGES, span, end, next)
    : leaf;
}

function tryEdges(edge: i32, span: i32, end: i32, next: i32): i32 {
  for (; trieHalf(edge + EDGE_KIND); edge += EDGE_SIZE) {
    const leaf = followEdge(edge, span, end, next);
    if (leaf !== NO_MATCH) return leaf;
  }
  return NO_MATCH;
}

/** The URL ends at this node. */
function arrive(node: i32, next: i32): i32 {
  if (!collecting) return shortcutAt(node, requestMethod);
  addHits(node, requestMethod, next);
  return NO_MATCH;
}

function followEdge(edge: i32, span: i32, end: i32, next: i32): i32 {
  const kind = trieHalf(edge + EDGE_KIND);
  const guard = trieWord(edge + EDGE_GUARD);
  const child = trieWord(edge + EDGE_CHILD);

  if (kind >= PATHS) {
    if (span < end) return NO_MATCH;
    if (kind === CLAIMED_PATHS) hostlessRoot = trieWord(TRIE_UNBRANCHED_ROOT);
    return walk(child, SEGMENTS, segmentsEnd, next);
  }

  if (kind <= PARAM) {
    if (span === end) return NO_MATCH;
    const start = spanStart(span);
    const stop = spanEnd(span);
    if (kind === MIXED) next = splitMixed(guard, start, stop, next);
    else if (start === stop || (guard && !accepts(guard, start, stop))) return NO_MATCH;
    else next = capture(next, start, stop);
    return next ? walk(child, span + SPAN, end, next) : NO_MATCH;
  }

  // "/v2/*image/tags/:tag": what follows a wildcard has a fixed length, so there is one split.
  const rest = end - trieHalf(edge + EDGE_AFTER) * SPAN;
  const suffix = trieWord(edge + EDGE_SUFFIX);
  if (rest < span || (rest === span && (guard | suffix || kind === SUBDOMAINS))) return NO_MATCH;
  if (kind !== SUBDOMAINS) next = capture(next, (span - SEGMENTS) / SPAN, (rest - SEGMENTS) / SPAN);
  let last = rest - SPAN;
  if (suffix) {
    const stem = next;
    next = splitMixed(suffix, spanStart(last), spanEnd(last), stem);
    if (!next || isDotSegment(stem)) return NO_MATCH;
    last = last === span ? stem : span;
  } else if (!(trieWord(TRIE_FLAGS) & VERBATIM)) {
    // Only verbatim segments are one unbroken text, so that the guard can see all of them.
    last = span;
  }
  if (guard && !accepts(guard, spanStart(span), spanEnd(last))) return NO_MATCH;
  return walk(child, rest, end, next);
}
