// The quick ways to a leaf, which settle most requests. They make no calls and keep no way back,
// so all their state stays in registers.

import {
  ASK_ALL,
  CAPTURES,
  COMMON_METHODS,
  NO_MATCH,
  NODE_COUNTS,
  NODE_EDGES,
  NODE_FIRST_LEAF,
  NODE_PARAM,
  NODE_SHORTCUTS,
  SEGMENTS,
  SPAN,
  TRIE_ROOT,
  TRIE_WHOLE_PATHS,
} from "../src/engine/layout";
import { capture } from "./captures";
import { findLiteral } from "./literals";
import { spanEnd, spanStart, trieByte, trieWord } from "./memory";
import { segmentsEnd } from "./scan";

/** A quick way has no sure answer, and a more thorough one must decide. */
export const UNDECIDED = -100;

/** The leaf that answers a common method at this node, `NO_MATCH` or `UNDECIDED`. */
export function shortcutAt(node: i32, method: i32): i32 {
  const shortcut = (trieWord(node + NODE_SHORTCUTS) >>> (method * 4)) & 15;
  if (shortcut === ASK_ALL) return UNDECIDED;
  return shortcut ? trieWord(node + NODE_FIRST_LEAF) + shortcut - 1 : NO_MATCH;
}

/** Looks the URL up just as it is, before any scan. Only a leaf is a sure answer. */
export function findWholePath(length: i32, method: i32): i32 {
  const paths = trieWord(TRIE_WHOLE_PATHS);
  if (!paths || u32(method) >= u32(COMMON_METHODS)) return UNDECIDED;
  const node = inline.always(findLiteral(paths, trieByte(paths + NODE_COUNTS), 0, length));
  return node ? shortcutAt(node, method) : UNDECIDED;
}

/** Takes a literal where there is one, and else a plain param. */
export function dive(method: i32): i32 {
  let node = trieWord(TRIE_ROOT);
  let next = CAPTURES;
  // Not 0 once a child has been passed over: a dead end is then no proof of a miss.
  let untried = 0;
  for (let span = SEGMENTS, end = segmentsEnd; span < end; span += SPAN) {
    const start = spanStart(span);
    const length = spanEnd(span) - start;
    const shift = trieByte(node + NODE_COUNTS);
    const child = shift ? inline.always(findLiteral(node, shift, start, length)) : 0;
    const param = trieWord(node + NODE_PARAM);
    untried |= trieWord(node + NODE_EDGES);
    if (child) {
      untried |= param;
      node = child;
    } else if (param && length > 0) {
      next = capture(next, start, start + length);
      node = param;
    } else {
      return untried ? UNDECIDED : NO_MATCH;
    }
  }
  const leaf = shortcutAt(node, method);
  return leaf === NO_MATCH && untried | trieWord(node + NODE_EDGES) ? UNDECIDED : leaf;
}
