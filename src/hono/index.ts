export { WaytrieRouter } from "./router.js";
