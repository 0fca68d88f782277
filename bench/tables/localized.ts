// A made-up shop in eight languages, whose routes have constraints and mixed segments.

import type { TableRoute } from "./table.ts";

const PAGES = String.raw`/ /{about} /{products} /{products}/:id(\d+) /{products}/:id(\d+)/{reviews}
  /{products}/:slug /blog/:year(\d{4})/:month(\d{2})/:slug /blog/{page}-:number(\d+)
  /downloads/:name.:ext /{orders}/:id(\d+)-:code`;

const KEYS = ["about", "products", "reviews", "page", "orders"];
const WORDS = {
  en: "about products reviews page orders",
  nl: "over producten beoordelingen pagina bestellingen",
  de: "ueber produkte bewertungen seite bestellungen",
  fr: "a-propos produits avis page commandes",
  es: "acerca productos opiniones pagina pedidos",
  it: "chi-siamo prodotti recensioni pagina ordini",
  pl: "o-nas produkty opinie strona zamowienia",
  sv: "om produkter recensioner sida bestallningar",
};

/** Values for each param, which every router that can express the table splits alike. */
export const VALUES: Record<string, string[]> = {
  id: ["7", "42", "1347", "9001234"],
  slug: ["sencha", "green-tea", "how-to-brew-oolong"],
  year: ["2025", "2026"],
  month: ["01", "12"],
  number: ["2", "17"],
  name: ["catalog", "price_list"],
  ext: ["pdf", "xlsx"],
  code: ["a1b2", "zk93f0"],
};

export function localizedSite(): TableRoute[] {
  return Object.entries(WORDS).flatMap(([locale, words]) =>
    PAGES.split(/\s+/).map((page) => {
      const path = page.replace(/\{([a-z]+)\}/g, (_, key) => words.split(" ")[KEYS.indexOf(key)]);
      return { method: "GET", path: `/${locale}${path === "/" ? "" : path}` };
    }),
  );
}
