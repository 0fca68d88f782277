// The responses that the handler writes itself.

import type { Resolution } from "../match/resolve.js";
import { isStandIn } from "./chain.js";
import { fromOutside, type Mount } from "./mount.js";

const PHRASES = {
  400: "Bad Request",
  404: "Not Found",
  405: "Method Not Allowed",
  414: "URI Too Long",
  500: "Internal Server Error",
  501: "Not Implemented",
};

export function plainResponse(
  status: keyof typeof PHRASES,
  headers?: Record<string, string>,
): Response {
  return new Response(PHRASES[status], {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", ...headers },
  });
}

/** For every decision but a match. */
export function responseFor(
  decision: Resolution<never>,
  method: string,
  mount: Mount | undefined,
): Response {
  if (decision.status === 308)
    return new Response(null, {
      status: 308,
      headers: { location: fromOutside(decision.location, mount) },
    });
  if (decision.status !== 405) return plainResponse(decision.status);
  const headers = { allow: decision.allow.join(", ") };
  return method === "OPTIONS"
    ? new Response(null, { status: 204, headers })
    : plainResponse(405, headers);
}

/** A copy, because the headers of a fetched response or a redirect cannot be changed. */
export function withHeader(response: Response, name: string, value: string): Response {
  // An upgrade to a WebSocket cannot be copied.
  if (response.status < 200 || isStandIn(response)) return response;
  const copy = new Response(response.body, response);
  copy.headers.append(name, value);
  return copy;
}
