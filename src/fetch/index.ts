export type { Context, Handler, Middleware, MiddlewareContext } from "./context.js";
export { forward } from "./forward.js";
export { createHandler, type HandlerOptions } from "./handler.js";
export { localeFallback } from "./locale-fallback.js";
export { localeRedirect } from "./locale-redirect.js";
export { methodOverride } from "./method-override.js";
export { del, del as delete, get, head, options, patch, post, put } from "./verbs.js";
