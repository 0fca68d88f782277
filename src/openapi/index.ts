export { fromOpenApi, type OpenApiOptions } from "./document.js";
