// Reads text out of the matcher's memory.

import type { Engine } from "./engine.js";
import {
  RECORD_HOST,
  RECORD_SEGMENT_COUNT,
  RECORD_TRAILING_SLASH,
  SEGMENTS,
  SPAN,
  TEXT,
} from "./layout.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text of the span at the address: sliced from `url` if that lines up, else decoded. */
export function readSpan({ bytes, words }: Engine, span: number, url?: string): string {
  const start = words[span >> 2];
  const end = words[(span >> 2) + 1];
  return url === undefined
    ? decoder.decode(bytes.subarray(TEXT + start, TEXT + end))
    : url.slice(start, end);
}

export function readSegments(engine: Engine, first: number, end: number, url?: string): string[] {
  const segments: string[] = [];
  for (let index = first; index < end; index++)
    segments.push(readSpan(engine, SEGMENTS + index * SPAN, url));
  return segments;
}

/** What `scan` found. */
export function readScan(
  engine: Engine,
  url?: string,
): { host: string | undefined; segments: string[]; trailingSlash: boolean } {
  return {
    host: readSpan(engine, RECORD_HOST) || undefined,
    segments: readSegments(engine, 0, engine.words[RECORD_SEGMENT_COUNT / 4], url),
    trailingSlash: engine.words[RECORD_TRAILING_SLASH / 4] !== 0,
  };
}
