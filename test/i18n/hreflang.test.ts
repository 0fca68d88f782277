import { expect, test } from "vitest";
import { createRouter } from "waytrie";
import { hreflang, hreflangHeader, hreflangHtml, locales } from "waytrie/i18n";
import { routeErrorOf } from "../route-error.ts";
import { localized, shop } from "./shop.ts";

const ALTERNATES = [
  { rel: "alternate", hreflang: "en-150", href: "https://shop.example/products/7" },
  { rel: "alternate", hreflang: "nl-NL", href: "https://shop.example/europe/nl/producten/7" },
  { rel: "alternate", hreflang: "fr", href: "https://shop.example.fr/produits/7" },
  { rel: "alternate", hreflang: "x-default", href: "https://shop.example/products/7" },
];

test.each([
  ["/products/7/?x=1#top", 0],
  ["http://forged.test/europe/nl/producten/7", 1],
  ["http://shop.example.fr/produits/7?x", 2],
])("%s has the same alternates as its siblings", (url, own) => {
  expect(hreflang(shop, url)).toEqual([
    { rel: "canonical", href: ALTERNATES[own].href },
    ...ALTERNATES,
  ]);
});

test("two branches of one locale have the same alternates, and each its own canonical link", () => {
  const [global, europe] = ["/", "/europe"].map((url) => hreflang(shop, url));
  expect(europe.slice(1)).toEqual(global.slice(1));
  expect([europe[0].href, europe[1].href]).toEqual([
    "https://shop.example/europe",
    "https://shop.example/",
  ]);
  expect(hreflang(shop, "/nothing")).toEqual([]);
});

test("the query keeps the keys that are named", () => {
  const links = hreflang(shop, "/products/7?utm=1&page=2&q=a%26b#top", {
    query: ["q", "page", "x"],
  });
  expect(links.slice(1)).toEqual(
    ALTERNATES.map((link) => ({ ...link, href: `${link.href}?q=a%26b&page=2` })),
  );
});

test("a code is the locale's own, unless attrs.hreflang says otherwise", () => {
  const tags = [
    "en",
    "tl_PH",
    { locale: "es-419", attrs: { hreflang: "es" } },
    { locale: "de", attrs: { hreflang: null } },
  ];
  const router = createRouter([{ path: "/" }], {
    extensions: [locales({ locales: tags, defaultLocale: "en" })],
  });
  for (const url of ["https://a.test/", "https://a.test/de"]) {
    const codes = hreflang(router, url).map((link) => link.hreflang ?? link.href);
    expect(codes).toEqual([url, "en", "tl-PH", "es", "x-default"]);
  }
});

test("without an origin option the URL must be absolute, and on the main host", () => {
  const router = localized([{ path: "/" }], { origin: undefined });
  expect(hreflang(router, "http://localhost:3000/")[0].href).toBe("http://localhost:3000/");
  for (const url of ["/", "https://shop.example.fr/"])
    expect(routeErrorOf(() => hreflang(router, url)).code).toBe("no-origin");
});

test("text stays text in HTML and in a header", () => {
  const links = [
    { rel: "canonical", href: "https://a.test/" },
    { rel: "alternate", hreflang: '"x', href: "https://a.test/'\"><b>&\r\né" },
  ];
  expect(hreflangHtml(links)).toBe(
    '<link rel="canonical" href="https://a.test/">\n<link rel="alternate" hreflang="&#34;x" href="https://a.test/&#39;&#34;&#62;&#60;b&#62;&#38;\r\né">',
  );
  expect(hreflangHeader(links)).toBe(
    '<https://a.test/>; rel="canonical", <https://a.test/\'%22%3E%3Cb%3E&%0D%0A%C3%A9>; rel="alternate"; hreflang="%22x"',
  );
});
