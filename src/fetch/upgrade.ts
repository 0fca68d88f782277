// On Bun a handler upgrades a request to a WebSocket by a call, and then returns nothing.

import { isBun } from "../runtime.js";
import type { MiddlewareContext } from "./context.js";

const ORIGINAL: unique symbol = Symbol();

type Remembering = MiddlewareContext & { [ORIGINAL]?: Request };

interface BunServer {
  requestIP?(request: Request): unknown;
}

/** Bun knows only the request that it made, and middleware may replace the context's. */
export function keepOriginal(context: Remembering, request: Request): void {
  if (isBun) context[ORIGINAL] = request;
}

/** What stands for the response if the request was upgraded. Bun ignores it. */
export function upgradeResponse(context: Remembering): Response | undefined {
  const request = context[ORIGINAL];
  if (!request?.headers.has("sec-websocket-key")) return undefined;
  // An upgrade takes the connection from the request, and with it the address.
  const isConnected = (context.platform[0] as BunServer | undefined)?.requestIP?.(request);
  return isConnected ? undefined : new Response(null, { status: 101 });
}
