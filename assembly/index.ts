// What JavaScript calls. It writes the URL to `TEXT`, and a host, if it has one, to `HOST`.

import {
  COLLECT,
  COMMON_METHODS,
  FOLD_CASE,
  HOST,
  KEEP_TRAILING_SLASH,
  LABELS,
  NO_MATCH,
  RECORD_HOST,
  SCAN_ONLY,
  SEGMENTS,
  SPAN,
  TEXT,
  TRIE_FLAGS,
  TRIE_HOST_ROOT,
  VERBATIM,
} from "../src/engine/layout";
import { foldCase } from "./decode";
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

  // A record has no use for the trie's settings.
  const flags = request === SCAN_ONLY ? 0 : trieWord(TRIE_FLAGS);
  const status = inline.always(
    scanUrl(length, (flags & VERBATIM) !== 0, (flags & KEEP_TRAILING_SLASH) !== 0),
  );
  if (request === SCAN_ONLY && status >= NO_MATCH) {
    scanHost(hostLength);
    return (segmentsEnd - SEGMENTS) / SPAN;
  }
  if (status < 0) return status;

  const labelsEnd = trieWord(TRIE_HOST_ROOT) ? scanHost(hostLength) : LABELS;
  if (flags & FOLD_CASE) {
    if (segmentsEnd > SEGMENTS) foldCase(spanStart(SEGMENTS), spanEnd(segmentsEnd - SPAN));
    if (labelsEnd > LABELS) foldCase(HOST - TEXT, spanEnd(RECORD_HOST));
  }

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
