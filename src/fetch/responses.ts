// The responses that the handler writes itself.

import { fromOutside, mountOf } from "../links/mount.js";
import { isBun } from "../runtime.js";

const PHRASES = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  414: "URI Too Long",
  500: "Internal Server Error",
  501: "Not Implemented",
};

export function plainResponse(status: keyof typeof PHRASES): Response {
  return new Response(PHRASES[status], {
    status,
    headers: { "content-type": "text/plain; charset=utf-8" },
  });
}

function copyOf(response: Response): Response {
  if (!isBun) return new Response(response.body, response);
  // Bun 1.3 forgets the type of a string or a file once its `body` is read.
  const copy = response.clone();
  response.body?.cancel().catch(() => {});
  return copy;
}

/** A copy, because other requests may share a response or its headers, and some cannot be changed. */
export function withHeaders(response: Response, headers: Iterable<[string, string]>): Response {
  // An upgrade to a WebSocket cannot be copied.
  if (response.status < 200) return response;
  const copy = copyOf(response);
  for (const [name, value] of headers)
    if (name !== "vary" || !copy.headers.get(name)?.includes(value))
      copy.headers.append(name, value);
  return copy;
}

/** To a location of the context's own app, with the prefix of any mount. */
export function redirectOf(
  context: object,
  [status, location]: readonly [number, string],
  headers: [string, string][] = [],
): Response {
  return new Response(null, {
    status,
    headers: [["location", fromOutside(location, mountOf(context))], ...headers],
  });
}
