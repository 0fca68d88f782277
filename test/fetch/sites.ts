import { createRouter } from "waytrie";
import { createHandler, localeFallback, localeRedirect } from "waytrie/fetch";
import { locales, translations } from "waytrie/i18n";

const ROUTES = [
  { path: "/", name: "home" },
  { path: "/about", name: "about" },
  { path: "/products/:id/edit", attrs: { secret: true } },
  { path: "/posts/:id" },
  { path: "/files/*path" },
  { path: "/jobs", branches: ["de"] },
  { path: "/login", method: "POST" },
];

const CATALOGS = {
  nl: { about: "over", products: "producten", edit: "bewerken", "/posts/:id": "/blog/bericht/:id" },
  de: { about: "über" },
  fr: { about: "a-propos" },
};

export const HOSTS = ["shop.test", "shop.fr.test"];

export function routerFor({ prefixDefault, prefix, ...options } = {}) {
  const tags = ["en", "nl", "de", { locale: "fr", host: HOSTS[1] }];
  return createRouter(
    [{ method: "GET", pipelines: ["browser"], data: () => new Response(), routes: ROUTES }],
    {
      origin: `https://${HOSTS[0]}`,
      extensions: [
        locales({ locales: tags, defaultLocale: "en", prefixDefault, prefix }),
        translations(CATALOGS),
      ],
      ...options,
    },
  );
}

export function serveSite(router) {
  return createHandler(router, {
    before: [localeFallback()],
    pipelines: { browser: [localeRedirect()] },
    notFound: ({ attrs, path, alternatives }) =>
      Response.json([attrs, path("about"), alternatives().map(({ href }) => href)], {
        status: 404,
      }),
  });
}
