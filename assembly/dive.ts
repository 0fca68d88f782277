// The quick way to a leaf, which settles most requests. It scans and walks in one pass and keeps
// no way back.

import {
  ASK_ALL,
  CAPTURES,
  COMMON_METHODS,
  HAS_EDGES,
  NO_MATCH,
  NODE_FIRST_LEAF,
  NODE_HEAD,
  NODE_OTHERS,
  NODE_SHORTCUTS,
  SEGMENTS,
  SPAN,
  TRIE_FLAGS,
  TRIE_ROOT,
  TRIE_WHOLE_PATHS,
  VERBATIM,
} from "../src/engine/layout";
import { DOT, QUESTION, SLASH } from "./ascii";
import { capture } from "./captures";
import { findLiteral, findShortLiteral } from "./literals";
import { setSpan, textByte, trieByte, trieWord } from "./memory";
import { notePath, stopsAhead } from "./scan";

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
  if (!paths || method >= COMMON_METHODS || textByte(0) !== SLASH) return UNDECIDED;
  const node = findLiteral(paths, trieByte(paths + NODE_HEAD), 0, length);
  return node ? shortcutAt(node, method) : UNDECIDED;
}

/** Takes a literal where there is one, and else a plain param. `end` is where the path's first "/" is. */
export function dive(end: i32, length: i32, method: i32): i32 {
  let node = trieWord(TRIE_ROOT);
  let next = CAPTURES;
  let span = SEGMENTS;
  // Not 0 once a child has been passed over: a dead end is then no proof of a miss.
  let untried = 0;
  // A bit for each stop ahead. After a mispredicted branch, the next segment's end is known at once.
  let stops: u64 = 0;
  while (textByte(end) === SLASH) {
    const start = end + 1;
    if (!stops) {
      stops = inline.always(stopsAhead(start));
      if (!stops) return UNDECIDED;
    }
    const size = i32(ctz(stops));
    stops = (stops >> 1) >> size;
    end = start + size;
    if (!size) {
      if (span === SEGMENTS && textByte(end) === QUESTION) break;
      return UNDECIDED;
    }
    setSpan(span, start, end);
    span += SPAN;

    const shift = trieByte(node + NODE_HEAD);
    const others = trieWord(node + NODE_OTHERS);
    let child = 0;
    if (shift)
      child =
        size <= 16
          ? inline.always(findShortLiteral(node, shift, start, size))
          : findLiteral(node, shift, start, size);
    if (child) {
      untried |= others;
      node = child;
    } else if (!others) {
      return !untried && (textByte(end) === SLASH || endsPath(end, length)) ? NO_MATCH : UNDECIDED;
    } else if (others & HAS_EDGES || textByte(start) === DOT) {
      return UNDECIDED;
    } else {
      next = capture(next, start, end);
      node = others;
    }
  }
  if (!endsPath(end, length)) return UNDECIDED;

  notePath(span, end, false, false);
  const leaf = shortcutAt(node, method);
  return leaf === NO_MATCH && untried | (trieWord(node + NODE_OTHERS) & HAS_EDGES)
    ? UNDECIDED
    : leaf;
}

/** In a verbatim path, a "?" is data. */
function endsPath(end: i32, length: i32): bool {
  return end === length || (textByte(end) === QUESTION && !(trieWord(TRIE_FLAGS) & VERBATIM));
}
