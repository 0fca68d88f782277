// A URL taken apart by the matcher's scanner, and put together again.

import type { Engine } from "../engine/engine.js";
import { SCAN_ONLY } from "../engine/layout.js";
import { readScan } from "../engine/record.js";
import { encodeLiteral } from "../url/encode.js";
import { suffixOf } from "../url/suffix.js";

export interface Matchable {
  /** In lower case, without userinfo, port or final dot. */
  host: string | undefined;
  /** Decoded. */
  segments: string[];
  trailingSlash: boolean;
  /** As it was sent, without its "?". */
  query: string | undefined;
  /** As it was sent, without its "#". */
  fragment: string | undefined;
}

/** Gives the record, or the scanner's negative answer. */
export function scanMatchable(
  engine: Engine,
  url: string,
  givenHost?: string | null,
): Matchable | number {
  const answer = engine.find(SCAN_ONLY, url, givenHost);
  if (answer < 0) return answer;
  const { host, segments, trailingSlash } = readScan(engine, answer, url);
  const suffix = suffixOf(url);
  const hash = suffix.indexOf("#");
  const query = suffix[0] === "?" ? suffix.slice(1, hash < 0 ? undefined : hash) : undefined;
  return {
    host,
    segments,
    trailingSlash,
    query,
    fragment: hash < 0 ? undefined : suffix.slice(hash + 1),
  };
}

/** Writes the path, query and fragment of a record. The host is left out. */
export function formatMatchable(record: Pick<Matchable, "segments"> & Partial<Matchable>): string {
  const { segments, trailingSlash, query, fragment } = record;
  let url = `/${segments.map(encodeLiteral).join("/")}`;
  if (trailingSlash && segments.length > 0) url += "/";
  if (query !== undefined) url += `?${query.replaceAll("#", "%23")}`;
  return fragment === undefined ? url : `${url}#${fragment}`;
}
