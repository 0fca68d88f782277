import { expect, test } from "vitest";
import { hreflang, hreflangHeader, hreflangHtml } from "waytrie/i18n";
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

test("a page stands for its own locale", () => {
  expect(hreflang(shop, "/europe")[1]).toEqual({
    rel: "alternate",
    hreflang: "en-150",
    href: "https://shop.example/europe",
  });
  expect(hreflang(shop, "/nothing")).toEqual([]);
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
