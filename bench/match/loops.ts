// The timed loops. The bundle has a copy of this module for each contender,
// so that an engine optimizes each copy for the one router that it calls.

import type { Find } from "./contenders.ts";

export type Loop = (find: Find, methods: string[], urls: string[], kept: unknown[]) => void;

export const asGiven: Loop = (find, methods, urls, kept) => {
  for (let index = 0; index < urls.length; index++)
    kept[index & 63] = find(methods[index], urls[index]);
};

/** The cheapest way to the path of an absolute URL. */
export const cuttingOutPath: Loop = (find, methods, urls, kept) => {
  for (let index = 0; index < urls.length; index++) {
    const url = urls[index];
    const start = url.indexOf("/", 8);
    const end = url.indexOf("?", start);
    kept[index & 63] = find(methods[index], end < 0 ? url.slice(start) : url.slice(start, end));
  }
};

/** Leaves "/host/path", which is the quickest way for a peer to tell hosts apart. */
export const cuttingOffScheme: Loop = (find, methods, urls, kept) => {
  for (let index = 0; index < urls.length; index++)
    kept[index & 63] = find(methods[index], urls[index].slice("https:/".length));
};

export const trimmingSlash: Loop = (find, methods, urls, kept) => {
  for (let index = 0; index < urls.length; index++) {
    const url = urls[index];
    kept[index & 63] = find(methods[index], url.endsWith("/") ? url.slice(0, -1) : url);
  }
};
