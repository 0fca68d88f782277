import { createRouter } from "waytrie";
import { branches, translations } from "waytrie/i18n";

export const TREE = [
  {
    id: "global",
    attrs: { locale: "en-150", label: "Global" },
    branches: [
      {
        path: "/europe",
        attrs: { label: "Europe" },
        branches: [{ id: "nl", path: "/nl", attrs: { locale: "nl_NL", label: "The Netherlands" } }],
      },
      { id: "fr", host: "shop.example.fr", attrs: { locale: "fr" } },
    ],
  },
];

export const CATALOGS = {
  nl: { products: "producten", edit: "bewerken", new: "nieuw", a: "één", b: "bé" },
  fr: { products: "produits", edit: "modifier", a: "à" },
};

export function localized(routes, options = {}) {
  return createRouter(routes, {
    origin: "https://shop.example",
    extensions: [branches(TREE), translations(CATALOGS)],
    ...options,
  });
}

export const shop = localized([
  { method: "GET", path: "/", name: "home" },
  { method: "GET", path: "/products/new" },
  { method: ["GET", "PUT"], path: "/products/:id", name: "product" },
  { method: "GET", path: "/products/:id/edit", name: "edit" },
  { method: "GET", path: "/jobs", name: "jobs", branches: ["nl", "fr"] },
]);
