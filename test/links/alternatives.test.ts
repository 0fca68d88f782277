import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { branches } from "waytrie/i18n";
import { localized, shop } from "../i18n/shop.ts";
import { link } from "../reference/arbitraries.ts";
import { routeErrorOf } from "../route-error.ts";

const hrefs = (router, ...args) =>
  router.alternatives(...args).map(({ href, current }) => (current ? `${href} *` : href));

test("a URL names its siblings, and keeps its query and fragment", () => {
  expect(hrefs(shop, "/products/edit/edit?x=1#top")).toEqual([
    "/products/edit/edit?x=1#top *",
    "/europe/products/edit/edit?x=1#top",
    "/europe/nl/producten/edit/bewerken?x=1#top",
    "https://shop.example.fr/produits/edit/modifier?x=1#top",
  ]);
  expect(hrefs(shop, "https://shop.example.fr/")).toEqual([
    "https://shop.example/",
    "https://shop.example/europe",
    "https://shop.example/europe/nl",
    "/ *",
  ]);
  expect(hrefs(shop, "/produits/7", { method: "PUT", host: "shop.example.fr" })).toHaveLength(4);
  expect(hrefs(shop, "/nothing")).toEqual([]);
});

test("on the French host only the French spelling matches", () => {
  const branchAt = (url) => shop.match("GET", url)?.route.branch;
  expect(
    ["/produits/7", "/products/7", "/europe/nl/producten/7"].map((path) =>
      branchAt(`https://shop.example.fr${path}`),
    ),
  ).toEqual(["fr", undefined, undefined]);
  expect(branchAt("https://shop.example/produits/7")).toBeUndefined();
});

test("an alternative that another page would answer is left out", () => {
  expect(hrefs(shop, "/products/nieuw").join()).not.toContain("producten");
});

test("params can give each alternative its slug", () => {
  const slugs = { global: "tea", nl: "thee" };
  const params = (route) => (slugs[route.branch] ? { id: slugs[route.branch] } : null);
  expect(hrefs(shop, "/products/tea", { params })).toEqual([
    "/products/tea *",
    "/europe/nl/producten/thee",
  ]);
});

test.each([
  [{ locale: "NL-nl" }, "/europe/nl/producten/7"],
  [{ locale: "nl-BE" }, "/europe/nl/producten/7"],
  [{ branch: "/europe" }, "/europe/products/7"],
  [{ locale: "de" }, null],
])("%j chooses a variant", (choice, expected) => {
  expect(shop.localize("/products/7", choice)).toBe(expected);
  expect(shop.path("/products/:id", { id: 7 }, choice)).toBe(expected ?? "/products/7");
});

test("links stay in the branch, where the page has it", () => {
  const french = shop.links(shop.match("GET", "https://shop.example.fr/").route);
  expect(french.path("product", { id: 7 })).toBe("/produits/7");
  expect(french.url("product", { id: 7 })).toBe("https://shop.example.fr/produits/7");
  expect(french.url("home", {}, { branch: "nl" })).toBe("https://shop.example/europe/nl");
  expect(shop.links(shop.routes[0]).path("jobs")).toBe("/europe/nl/jobs");
  expect(shop.localize("/europe/nl/jobs", { branch: "global" })).toBeNull();
  expect(routeErrorOf(() => shop.path("home", {}, { branch: "nll" })).message).toContain(
    'Did you mean "nl"?',
  );
});

describe("pages that are translated by hand", () => {
  const page = (name, locale, path) => ({ name, path, attrs: { locale } });
  const router = createRouter([
    page("about", "en", "/about"),
    page("about", "it", "/it/chi-siamo"),
    page("contact", "en", "/contact"),
    page("contact", "it", "/contact"),
  ]);

  test("are alternatives", () => {
    expect(hrefs(router, "/it/chi-siamo")).toEqual(["/about", "/it/chi-siamo *"]);
    expect(router.path("/about", {}, { locale: "it" })).toBe("/it/chi-siamo");
    expect(router.links(router.routes[3]).path("about")).toBe("/it/chi-siamo");
  });

  test("may be spelled alike", () => {
    expect(hrefs(router, "/contact")).toEqual(["/contact *", "/contact"]);
  });
});

test("a host's params move too", () => {
  const extensions = [branches([{ host: ":tenant.example.com" }, { host: ":tenant.example.nl" }])];
  expect(
    hrefs(createRouter([{ path: "/a" }], { extensions }), "https://acme.example.com/a"),
  ).toEqual(["/a *", "https://acme.example.nl/a"]);
});

test("each alternative matches back, with the same params and the same alternatives", () => {
  let followed = 0;
  const property = fc.property(
    link,
    fc.constantFrom("global", "nl", "fr"),
    fc.constantFrom("", "?a=%2F#b"),
    ([path, values], branch, suffix) => {
      let router: ReturnType<typeof localized>;
      let url: string;
      try {
        router = localized([{ path }]);
        url = router.url(path, values, { branch }) + suffix;
      } catch (error) {
        return void expect(error.code).toBe("bad-value");
      }
      const listAt = (url) =>
        router
          .alternatives(url)
          .map(({ href, route }) => ({ route, url: new URL(href, url).href }));
      const { params } = router.match("GET", url);
      const list = listAt(url);
      for (const alternative of list) {
        followed++;
        expect(new URL(alternative.url).host).toBe(alternative.route.host ?? "shop.example");
        expect(router.match("GET", alternative.url)).toEqual({ route: alternative.route, params });
        expect(listAt(alternative.url)).toEqual(list);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(followed).toBeGreaterThan(2000);
});
