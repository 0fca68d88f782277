import { expect, test } from "vitest";
import { createHandler, localeRedirect } from "waytrie/fetch";
import { localized } from "../i18n/shop.ts";

const routes = [
  { path: "/jobs", branches: ["nl", "fr"] },
  { path: "/products" },
  { path: "/terms", branches: ["global"] },
];
const router = localized([
  { pipelines: ["browser"], data: () => Response.redirect("https://a.test", 303), routes },
]);
const handler = createHandler(router, { pipelines: { browser: [localeRedirect()] } });
const ask = (url, headers, method) =>
  handler(new Request(new URL(url, "https://shop.example"), { method, headers }));

test.each([
  ["/products?a=1", { "accept-language": "nl" }, "/europe/nl/producten?a=1"],
  ["/products", { "accept-language": "fr-CA" }, "https://shop.example.fr/produits"],
  ["/products", { "accept-language": "en", cookie: "locale=nl" }, "/europe/nl/producten"],
  [
    "/products",
    { "accept-language": "nl", referer: "https://search.test/" },
    "/europe/nl/producten",
  ],
])("%s with %j is redirected once", async (url, headers, location) => {
  const response = await ask(url, headers);
  expect([response.status, response.headers.get("location")]).toEqual([307, location]);
  expect(response.headers.get("vary")).toContain("Accept-Language, Cookie");
  expect((await ask(location, headers)).status).toBe(303);
});

test.each([
  ["/products", { "accept-language": "ja" }, "GET", true],
  ["/products", { referer: "https://shop.example.fr/produits" }, "GET", true],
  ["/terms", {}, "GET", true],
  ["/products", {}, "POST", false],
  ["/europe/products", {}, "GET", false],
  ["/europe/nl/jobs", {}, "GET", false],
])("%s with %j by %s stays", async (url, headers, method, varies) => {
  const response = await ask(url, { "accept-language": "fr", ...headers }, method);
  expect([response.status, response.headers.has("vary")]).toEqual([303, varies]);
});

test("a visitor who picks the default language stays in it", async () => {
  const picked = await ask("/products?locale=en-150", { "accept-language": "nl" });
  const [cookie] = picked.headers.get("set-cookie").split(";");
  expect([picked.status, cookie]).toEqual([303, "locale=en-150"]);
  expect((await ask("/products", { "accept-language": "nl", cookie })).status).toBe(303);
});
