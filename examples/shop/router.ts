// For the command line: npx waytrie routes --locales examples/shop/router.ts

import { loadCatalogs } from "waytrie/gettext";
import { createShopRouter, type ShopRouter } from "./routes.ts";

export const router: ShopRouter = createShopRouter(
  loadCatalogs(new URL("locale", import.meta.url)),
);
