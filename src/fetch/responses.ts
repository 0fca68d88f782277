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
  if (decision.status === 308) return redirectTo(308, fromOutside(decision.location, mount));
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

/** Saves the copy where it can: even a response that requests share may say what it varies by. */
export function withVary(response: Response, names: string): Response {
  try {
    if (!response.headers.get("vary")?.includes(names)) response.headers.append("vary", names);
    return response;
  } catch {
    return withHeader(response, "vary", names);
  }
}

export function redirectTo(status: number, location: string, vary?: string): Response {
  return new Response(null, { status, headers: vary ? { location, vary } : { location } });
}
