// What JavaScript calls. It writes the URL to `TEXT`, and a host, if it has one, to `HOST`.

import {
  COLLECT,
  COMMON_METHODS,
  DESCRIBE,
  FOLD_CASE,
  HOST,
  KEEP_TRAILING_SLASH,
  LABELS,
  NO_MATCH,
  RECORD_HOST,
  SEGMENTS,
  SPAN,
  TEXT,
  TRIE_FLAGS,
  TRIE_HOST_ROOT,
  VERBATIM,
} from "../src/engine/layout";
import { foldCase } from "./decode";
import { describe } from "./describe";
import { dive, findWholePath, UNDECIDED } from "./dive";
import { clearHits, settleHits, takeBestHit } from "./hits";
import { scanHost } from "./host";
import { spanEnd, spanStart, trieWord } from "./memory";
import { scanUrl, segmentsEnd } from "./scan";
import { walkTrie } from "./walk";

/**
 * The best leaf for the request, with its bindings in `CAPTURES`. One entry serves every kind of
 * request, so that the scanner is inlined only once.
 */
export function find(length: i32, hostLength: i32, request: i32): i32 {
  const whole = findWholePath(length, request);
  if (whole >= 0) return whole;

  const flags = trieWord(TRIE_FLAGS);
  const keepTrailingSlash = (flags & KEEP_TRAILING_SLASH) !== 0;
  const status = inline.always(scanUrl(length, (flags & VERBATIM) !== 0, keepTrailingSlash));
  if (status < NO_MATCH) return status;

  const hasHosts = trieWord(TRIE_HOST_ROOT) !== 0;
  const labelsEnd = hasHosts ? scanHost(hostLength) : LABELS;
  if (flags & FOLD_CASE) {
    if (segmentsEnd > SEGMENTS) foldCase(spanStart(SEGMENTS), spanEnd(segmentsEnd - SPAN));
    if (labelsEnd > LABELS) foldCase(HOST - TEXT, spanEnd(RECORD_HOST));
  }
  if (request & DESCRIBE) describe(hostLength, hasHosts, keepTrailingSlash);
  request &= ~DESCRIBE;
  if (status === NO_MATCH) return NO_MATCH;

  // Each way is slower and more thorough than the last. The first two know only the common methods.
  if (request < COMMON_METHODS) {
    let leaf = labelsEnd === LABELS && !(flags & FOLD_CASE) ? dive(request) : UNDECIDED;
    if (leaf === UNDECIDED) leaf = walkTrie(request, labelsEnd, false);
    if (leaf !== UNDECIDED) return leaf;
  }
  clearHits();
  walkTrie(request & ~COLLECT, labelsEnd, true);
  settleHits();
  return takeBestHit();
}

export { takeBestHit as next };
