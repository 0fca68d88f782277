import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { locales, translations } from "waytrie/i18n";
import { loadRouter, saveRouter } from "waytrie/image";
import { routeErrorOf } from "../route-error.ts";

const siteOf = (tags, catalogs = {}, options = {}) =>
  createRouter([{ path: "/", name: "home" }, { path: "/cart" }], {
    extensions: [
      locales({ locales: ["en", ...tags], defaultLocale: "en" }),
      translations(catalogs),
    ],
    ...options,
  });
const carts = ({ routes }) =>
  routes.flatMap(({ path, origin }) => (origin === "/cart" ? path : []));

test.each([
  ["zh-Hant", ["zh-CN", "zh-TW"], "/zh-tw/cart"],
  ["zh-Hant", ["zh-CN"], "/zh-cn/cart"],
  ["es-MX", ["es-ES", "es-419"], "/es-419/cart"],
  ["no", ["nb"], "/nb/cart"],
])("a link for %s among %j is %s", (locale, tags, path) => {
  const router = siteOf(tags);
  expect([router.path("/cart", {}, { locale }), router.localize("/cart", { locale })]).toEqual([
    path,
    path,
  ]);
});

test.each([
  [["zh-CN", "zh-TW"], ["zh_Hans"], ["/zh-cn/zh_Hans", "/zh-tw/cart"]],
  [["zh-TW"], ["zh", "zh_Hant"], ["/zh-tw/zh_Hant"]],
  [["zh-TW"], ["zh"], ["/zh-tw/zh"]],
  [
    ["nb", "de"],
    ["nb_NO", "de_DE"],
    ["/nb/nb_NO", "/de/de_DE"],
  ],
  [["no"], ["nb_NO"], ["/no/nb_NO"]],
  [["pt-BR", "pt-PT"], ["pt_BR"], ["/pt-br/pt_BR", "/pt-pt/cart"]],
  [["nl", "nl-BE"], ["nl"], ["/nl/nl", "/nl-be/nl"]],
  [["es-MX"], ["es", "es_419"], ["/es-mx/es_419"]],
  [["sr-Latn"], ["sr", "sr@latin"], ["/sr-latn/sr@latin"]],
  [["de-AT"], ["de_DE"], ["/de-at/de_DE"]],
  [["zh-HK"], ["zh_Hant"], ["/zh-hk/zh_Hant"]],
  [["zh"], ["zh_TW", "zh_Hant"], ["/zh/cart"]],
  [["sr"], ["sr@latin"], ["/sr/cart"]],
  [["es"], ["es_MX", "es_419"], ["/es/cart"]],
  [["fr-BE"], ["fr_CA"], ["/fr-be/cart"]],
  [["ca"], ["ca@valencia"], ["/ca/cart"]],
])("the locales %j read the catalogs %j", (tags, names, paths) => {
  const catalogs = Object.fromEntries(names.map((name) => [name, { cart: name }]));
  expect(carts(siteOf(tags, catalogs)).slice(1)).toEqual(paths);
});

test.each([
  ["en", { en_GB: { cart: "basket" } }],
  ["en-GB", { en_US: { cart: "trolley" } }],
  ["pt-PT", { pt_PT: { about: "sobre" }, pt_BR: { cart: "carrinho" } }],
])("the default locale %s takes no word from another region", (tag, catalogs) => {
  const extensions = [
    locales({ locales: [tag, "de"], defaultLocale: tag }),
    translations(catalogs),
  ];
  expect(carts(siteOf([], {}, { extensions }))).toEqual(["/cart", "/de/cart"]);
});

test("a locale does not fill its catalog's gaps from another region's", () => {
  const catalogs = { pt_PT: { about: "sobre" }, pt_BR: { cart: "carrinho" } };
  expect(carts(siteOf(["pt-PT"], catalogs))).toEqual(["/cart", "/pt-pt/cart"]);
});

test.each([
  ["mand\u200b", "mand"],
  ["\u200emand\u00adje\u2060 \ufeff", "mandje"],
  ["\u200dmand\u200c", "mand"],
  ["\u202bسبد\u200cخرید\u200c\u202c", "سبد\u200cخرید"],
  ["അവന്\u200d", "അവന്\u200d"],
  ["ශ්\u200dරී", "ශ්\u200dරී"],
])("the translation %j is served as %j", (cart, served) => {
  expect(carts(siteOf(["nl"], { nl: { cart } }))[1]).toBe(`/nl/${served}`);
});

test("a prefix that ends in a slash keeps it in its home page", () => {
  const polish = [{ locale: "pl", path: "/pl/" }];
  const router = siteOf(polish, {}, { trailingSlash: "redirect" });
  expect(router.path("home", {}, { locale: "pl" })).toBe("/pl/");
  expect(router.resolve("GET", "/pl")).toEqual({ status: 308, location: "/pl/" });
  expect(carts(router)[1]).toBe("/pl/cart");
  expect(siteOf(polish, { pl: { "/": "/start" } }).localize("/", { locale: "pl" })).toBe(
    "/pl/start",
  );
});

describe("base", () => {
  const built = siteOf(["de"], { de: { app: "anwendung", cart: "korb" } }, { base: "/app" });

  test.each([built, loadRouter(saveRouter(built))])(
    "goes first, and is not translated",
    (router) => {
      expect(router.path("/cart", {}, { locale: "de" })).toBe("/app/de/korb");
      expect(router.alternatives("/app").map(({ href }) => href)).toEqual(["/app", "/app/de"]);
      expect(router.match("GET", "/cart")).toBeNull();
    },
  );

  test.each(["app", "/:org", 1])("cannot be %j", (base) => {
    expect(routeErrorOf(() => createRouter([], { base })).code).toBe("bad-option");
  });
});
