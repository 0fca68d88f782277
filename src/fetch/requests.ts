// Copies a request, on every runtime.

import { isNode } from "../runtime.js";

/** The methods that the Fetch standard forbids in a `Request`, although servers hand them on. */
const FORBIDDEN = /^(TRACE|TRACK|CONNECT)$/i;

/** What a copy's signal keeps alive, for an app that holds nothing else. */
const held = new WeakMap<AbortSignal, Request[]>();

/**
 * On Node a request follows an abort signal only for as long as something holds that request, so the
 * source's signal has to hold the copy. But Node holds a signal for as long as its followers live.
 * The copy therefore follows a signal in between, or neither would ever be freed.
 */
function relayed(source: Request, first: Request, method: string | undefined): Request {
  const { signal } = source;
  const relay = new AbortController();
  const copy = new Request(first, { method, signal: relay.signal });
  const abort = (): void => {
    if (!copy.signal.aborted) relay.abort(signal.reason);
  };
  if (signal.aborted) abort();
  else signal.addEventListener("abort", abort, { once: true });
  held.set(copy.signal, [source, copy]);
  return copy;
}

function copyOf(request: Request, url: string, method?: string): Request {
  // As the init, not the input: Node's adapters pass stand-ins that only look like a `Request`.
  const first = new Request(url, request);
  if (isNode) return relayed(request, first, method);
  return method ? new Request(first, { method }) : first;
}

/** The request at another URL, or `undefined` if this runtime makes no requests of its method. */
export function withUrl(request: Request, url: string): Request | undefined {
  try {
    return copyOf(request, url);
  } catch (error) {
    if (FORBIDDEN.test(request.method)) return undefined;
    throw error;
  }
}

export function withMethod(request: Request, method: string): Request {
  return copyOf(request, request.url, method);
}
