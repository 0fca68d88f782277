// The shop's URLs: plain data, which the command line and a browser can import too.

import { createRouter, type Definition, resources } from "waytrie";
import { type Catalog, locales, translations } from "waytrie/i18n";

const routes = [
  {
    pipelines: ["browser"],
    routes: [
      { method: "GET", path: "/", name: "home" },
      { method: "GET", path: "/about", name: "about" },
      { method: "GET", path: "/guides/:slug", name: "guide" },
      resources("/products", {
        name: "product",
        only: ["show", "edit", "update"],
        param: "id(\\d+)",
      }),
    ],
  },
] as const satisfies readonly Definition[];

export type ShopRouter = ReturnType<typeof createRouter<typeof routes>>;

export function createShopRouter(catalogs: Record<string, Catalog>): ShopRouter {
  const extensions = [
    locales({ locales: ["en", "nl", "fr", "de"], defaultLocale: "en" }),
    translations(catalogs),
  ];
  return createRouter(routes, { extensions });
}
