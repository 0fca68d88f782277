import { createRouter } from "waytrie";
import { get, patch } from "waytrie/fetch";
import { type Catalog, locales, translations } from "waytrie/i18n";
import { about, editProduct, listProducts, showProduct, updateProduct } from "./pages.ts";

const routes = [
  get("/", listProducts, { name: "home" }),
  get("/about", about, { name: "about" }),
  get("/products/:id(\\d+)", showProduct, { name: "product" }),
  patch("/products/:id(\\d+)", updateProduct, { name: "product" }),
  get("/products/:id(\\d+)/edit", editProduct, { name: "product.edit" }),
];

export type ShopRouter = ReturnType<typeof createRouter<typeof routes>>;

export function createShopRouter(catalogs: Record<string, Catalog>): ShopRouter {
  const extensions = [
    locales({ locales: ["en", "nl", "fr", "de"], defaultLocale: "en" }),
    translations(catalogs),
  ];
  return createRouter([{ pipelines: ["browser"], routes }], { extensions });
}
