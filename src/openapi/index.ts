export { fromOpenApi } from "./document.js";
export type { OpenApiOptions } from "./options.js";
export { security } from "./security.js";
