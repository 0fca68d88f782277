export { fromRedirects, type RedirectsOptions } from "./import.js";
export { type Redirect, redirectFor } from "./redirect.js";
export { serveRedirects } from "./serve.js";
