// Which runtime this is. No other file asks.

/** Node 20 is the runtime without a `navigator`. */
const agent = globalThis.navigator?.userAgent;

export const isNode20: boolean = !agent;
export const isNode: boolean = isNode20 || /* @__PURE__ */ agent.startsWith("Node");
export const isBun: boolean = "Bun" in globalThis;
/** From 1.5 on. */
export const isRecentBun: boolean = /* @__PURE__ */ /^Bun\/(?!1\.[0-4]\.)/.test(agent);
export const isDeno: boolean = "Deno" in globalThis;
export const isWorkerd: boolean = agent === "Cloudflare-Workers";
