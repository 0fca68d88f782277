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
import { scanOrigin, scanPath, segmentsEnd } from "./scan";
import { walkTrie } from "./walk";

/** The best leaf for the request, with its bindings in `CAPTURES`. */
export function find(length: i32, hostLength: i32, request: i32): i32 {
  const whole = inline.always(findWholePath(length, request));
  if (whole >= 0) return whole;

  const flags = trieWord(TRIE_FLAGS);
  const start = inline.always(scanOrigin(length, (flags & VERBATIM) !== 0));
  if (start < 0) return start;

  const method = request & ~DESCRIBE;
  if (method < COMMON_METHODS && !((flags & FOLD_CASE) | trieWord(TRIE_HOST_ROOT))) {
    const leaf = inline.always(dive(start, length, method));
    if (method === request && leaf !== UNDECIDED) return leaf;
    // A miss may have left the rest of the path unscanned.
    if (leaf >= 0) {
      scanHost(hostLength);
      return leaf;
    }
  }
  return search(start, length, hostLength, request);
}

/** The thorough way, which scans the whole URL first. */
function search(start: i32, length: i32, hostLength: i32, request: i32): i32 {
  const flags = trieWord(TRIE_FLAGS);
  const status = scanPath(
    start,
    length,
    (flags & VERBATIM) !== 0,
    (flags & KEEP_TRAILING_SLASH) !== 0,
  );
  if (status < NO_MATCH) return status;

  const hasHosts = trieWord(TRIE_HOST_ROOT);
  let labelsEnd = hasHosts | (request & DESCRIBE) ? scanHost(hostLength) : LABELS;
  if (!hasHosts) labelsEnd = LABELS;
  if (flags & FOLD_CASE) {
    if (segmentsEnd > SEGMENTS) foldCase(spanStart(SEGMENTS), spanEnd(segmentsEnd - SPAN));
    if (labelsEnd > LABELS) foldCase(HOST - TEXT, spanEnd(labelsEnd - SPAN));
  }
  request &= ~DESCRIBE;
  if (status === NO_MATCH) return NO_MATCH;

  // The first leaf that the walk reaches is mostly the best. Only the common methods have such a shortcut.
  const leaf = request < COMMON_METHODS ? walkTrie(request, labelsEnd, false) : UNDECIDED;
  if (leaf !== UNDECIDED) return leaf;
  clearHits();
  walkTrie(request & ~COLLECT, labelsEnd, true);
  settleHits();
  return takeBestHit();
}

export { checksum } from "./checksum";
export { takeBestHit as next };
