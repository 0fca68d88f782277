// Copies a request, on every runtime.

/** The methods that the Fetch standard forbids in a `Request`, although servers hand them on. */
const FORBIDDEN = /^(TRACE|TRACK|CONNECT)$/i;

/**
 * On Node a request follows an abort signal only for as long as something holds that request.
 * So each signal holds the requests that it is linked to.
 */
const linked = new WeakMap<AbortSignal, Request[]>();

function link(source: Request, copy: Request): Request {
  for (const { signal } of [source, copy])
    linked.set(signal, [...(linked.get(signal) ?? []), source, copy]);
  return copy;
}

/** The request at another URL, or `undefined` if this runtime makes no requests of its method. */
export function withUrl(request: Request, url: string): Request | undefined {
  try {
    // As the init, not the input: Node's adapters pass stand-ins that only look like a `Request`.
    return link(request, new Request(url, request));
  } catch (error) {
    if (FORBIDDEN.test(request.method)) return undefined;
    throw error;
  }
}

/** For a POST. */
export function withMethod(request: Request, method: string): Request {
  const real = withUrl(request, request.url) as Request;
  return link(real, new Request(real, { method }));
}
