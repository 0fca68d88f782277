export { loadRouter } from "./load.js";
export { loadMatcher } from "./matcher.js";
export type { LoadOptions } from "./reader.js";
export { saveRouter } from "./save.js";
