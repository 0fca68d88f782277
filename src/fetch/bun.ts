// What the handler has to know of Bun's server, which upgrades a request by a call and takes no response for it.

import { isBun } from "../runtime.js";
import type { MiddlewareContext } from "./context.js";

/** Registered, like the key of a mount, because an inner app may have its own copy of the package. */
const ORIGINAL: unique symbol = Symbol.for("waytrie.original");

type Holder = { [ORIGINAL]?: Request };

interface Server {
  requestIP(request: Request): unknown;
}

export function serverOf({ platform: [first] }: MiddlewareContext): Server | undefined {
  return isBun && (first as Partial<Server> | undefined)?.requestIP ? (first as Server) : undefined;
}

/** Bun knows only the request that it made. A copy remembers that one, and so does a context before middleware can replace it. */
export function keepOriginal(holder: object, request: Request): void {
  if (isBun) (holder as Holder)[ORIGINAL] ??= request;
}

function originalOf(holder: object): Request {
  const earlier = (holder as Holder)[ORIGINAL];
  return earlier ? originalOf(earlier) : (holder as Request);
}

/** What stands for the response if the request was upgraded. Bun ignores it. */
export function upgradeResponse(context: MiddlewareContext): Response | undefined {
  if (!isBun) return undefined;
  const request = originalOf((context as Holder)[ORIGINAL] ?? context.request);
  // An upgrade takes the connection from the request, and with it the address.
  if (serverOf(context)?.requestIP(request)) return undefined;
  // In Bun 1.3 it takes the headers too, unless they have been read.
  const { headers } = request;
  const isHandshake = headers.has("upgrade") && headers.has("sec-websocket-key");
  const isEmptied = serverOf(context) && headers.keys().next().done;
  return isHandshake || isEmptied ? new Response(null, { status: 101 }) : undefined;
}
