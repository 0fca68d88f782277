export { type LoadOptions, loadRouter } from "./load.js";
export { saveRouter } from "./save.js";
