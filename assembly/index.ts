// What JavaScript calls. It writes the URL to `TEXT`, and a host, if it has one, to `HOST`.

import {
  COMMON_METHODS,
  FOLD_CASE,
  HOST,
  KEEP_TRAILING_SLASH,
  LABELS,
  NO_MATCH,
  RECORD_HOST,
  RECORD_SEGMENT_COUNT,
  REWRITTEN,
  SEGMENTS,
  SPAN,
  TEXT,
  TRIE_FLAGS,
  TRIE_HOST_ROOT,
  VERBATIM,
} from "../src/engine/layout";
import { foldCase } from "./decode";
import { clearHits, settleHits, takeBestHit } from "./hits";
import { scanHost } from "./host";
import { spanEnd, spanStart, trieWord } from "./memory";
import { scanUrl, segmentsEnd } from "./scan";
import { CONTESTED, hostStatus, walkTrie } from "./walk";

let labelsEnd = LABELS;
/** What `prepare` said of the URL whose hits are listed. */
let hitsStatus = 0;

/** Scans as the trie asks. Gives 0 or `REWRITTEN` if there is something to walk. */
function prepare(length: i32, hostLength: i32): i32 {
  const flags = trieWord(TRIE_FLAGS);
  const status = scanUrl(length, (flags & VERBATIM) !== 0, (flags & KEEP_TRAILING_SLASH) !== 0);
  if (status < 0) return status;
  labelsEnd = trieWord(TRIE_HOST_ROOT) ? scanHost(hostLength) : LABELS;
  if (flags & FOLD_CASE) {
    if (segmentsEnd > SEGMENTS) foldCase(spanStart(SEGMENTS), spanEnd(segmentsEnd - SPAN));
    if (labelsEnd > LABELS) foldCase(HOST - TEXT, spanEnd(RECORD_HOST));
  }
  return status;
}

function collect(method: i32, status: i32): i32 {
  clearHits();
  walkTrie(method, labelsEnd, true);
  hitsStatus = status | hostStatus;
  settleHits();
  return next();
}

/** The best leaf for the request, with its bindings in `CAPTURES`. */
export function find(length: i32, hostLength: i32, method: i32): i32 {
  const status = prepare(length, hostLength);
  if (status < 0) return status;
  const leaf = method < COMMON_METHODS ? walkTrie(method, labelsEnd, false) : CONTESTED;
  if (leaf >= 0) return leaf * 2 + (status | hostStatus);
  return leaf === CONTESTED ? collect(method, status) : NO_MATCH;
}

/** Like `find`, but `next` then gives the other leaves that fit. */
export function findAll(length: i32, hostLength: i32, method: i32): i32 {
  const status = prepare(length, hostLength);
  return status < 0 ? status : collect(method, status);
}

export function next(): i32 {
  const leaf = takeBestHit();
  return leaf < 0 ? leaf : leaf * 2 + hitsStatus;
}

/** Fills the record, `SEGMENTS` and `HOST` for a URL without matching it. Negative on a fault. */
export function scan(length: i32, hostLength: i32): i32 {
  const status = scanUrl(length, false, false);
  if (status < NO_MATCH) return status;
  scanHost(hostLength);
  store<i32>(RECORD_SEGMENT_COUNT, (segmentsEnd - SEGMENTS) / SPAN);
  return status === NO_MATCH ? REWRITTEN : status;
}
