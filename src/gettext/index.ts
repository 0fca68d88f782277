export { parseCatalog } from "./catalog.js";
export { loadCatalogs } from "./folder.js";
export { extractTemplate } from "./template.js";
