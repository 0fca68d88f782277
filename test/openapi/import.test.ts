import fc from "fast-check";
import { expect, test } from "vitest";
import { createRouter } from "waytrie";
import { fromOpenApi } from "waytrie/openapi";
import { routeErrorOf } from "../route-error.ts";
import { importsOrSkips } from "./property.ts";

const documentOf = (...templates) => ({
  openapi: "3.1.0",
  paths: Object.fromEntries(templates.map((template) => [template, { get: {} }])),
});

function routerOf(document, options) {
  const imported = fromOpenApi(document, options);
  expect(JSON.parse(JSON.stringify(imported))).toStrictEqual(imported);
  return createRouter(imported.routes, imported.options);
}

test.each([
  ["/teams/{team-id}", "/teams/7", { "team-id": "7" }],
  ["/v1/things:batchGet", "/v1/things:batchGet", {}],
  ["/v1/things:batchGet", "/v1/thingsX", undefined],
  ["/v1/{name}:approve", "/v1/a:approve", { name: "a" }],
  ["/compare/{base}...{head}", "/compare/a...b", { base: "a", head: "b" }],
  ["/{id}x/{0}/{a.b}-c", "/7x/8/9-c", { id: "7", 0: "8", "a.b": "9" }],
  ["/People({id})/$count/*", "/People(7)/$count/*", { id: "7" }],
  ["/{id}(a)", "/7(a)", { id: "7" }],
  ["/caf%C3%A9/thé", "/café/th%C3%A9", {}],
  ["/{id}/{id}/{id_2}", "/7/8/9", { id: "7", id_3: "8", id_2: "9" }],
  ["/files/{proxy+}", "/files/a/b", { proxy: ["a", "b"] }],
])("%s at %s has the params %j", (template, url, params) => {
  expect(routerOf(documentOf(template)).match("GET", url)?.params).toEqual(params);
});

test("an operation gives a name, a template and data", () => {
  const item = {
    parameters: [],
    get: { operationId: "show", tags: ["a"] },
    put: { operationId: "show" },
  };
  const document = { swagger: "2.0", basePath: "/v1/", paths: { "/a/{id}": item, "x-note": 1 } };
  expect(fromOpenApi(document, { data: ({ tags }) => tags })).toStrictEqual({
    routes: [
      { method: "GET", path: "/a/:id", name: "show", attrs: { template: "/a/{id}" }, data: ["a"] },
      { method: "PUT", path: "/a/:id", attrs: { template: "/a/{id}" } },
    ],
    options: { base: "/v1" },
  });
});

test.each([
  [{ url: "https://api.test" }, undefined],
  [{ url: "/v1/" }, "/v1"],
  [{ url: "./" }, undefined],
  [{ url: "api.test/v1?a" }, "/v1"],
  [{ url: "{server}/a:b" }, "/a\\:b"],
  [{ url: "{scheme}://api.test:{port}/{v}", variables: { v: { default: "v2" } } }, "/v2"],
])("the server %j has the base %s", (server, base) => {
  expect(fromOpenApi({ ...documentOf(), servers: [server, { url: "/b" }] }).options.base).toBe(
    base,
  );
});

test("paths that differ in a slash or in a param's name coexist, and text still goes first", () => {
  const templates = ["/{kind}/x", "/jobs/{id}", "/jobs/{name}", "/jobs/new", "/jobs", "/jobs/"];
  const router = routerOf(documentOf(...templates));
  const urls = ["/a/x", "/jobs/x", "/jobs/new", "/jobs", "/jobs/"];
  expect(urls.map((url) => router.match("GET", url).route.attrs.template)).toEqual(
    templates.toSpliced(2, 1),
  );
  expect(router.matchAll("GET", "/jobs/7").map(({ params }) => params)).toEqual([
    { id: "7" },
    { name: "7" },
  ]);
});

test("local references are followed", () => {
  const paths = {
    "/a/{id}": { $ref: "#/components/pathItems/item", post: {} },
    "/b": { $ref: "#/paths/~1a~1%7Bid%7D" },
  };
  const { routes } = routerOf({ paths, components: { pathItems: { item: { get: {} } } } });
  expect(routes.map(({ method, path }) => method + path)).toEqual([
    "GET/a/:id",
    "POST/a/:id",
    "GET/b",
    "POST/b",
  ]);
});

test.each([
  ["/{a}{b}", { get: {} }, 'The operation "GET /{a}{b}"'],
  ["/{a", { get: {} }, "braces do not pair up"],
  ["/{name=shelves/*}", { get: {} }, "is no param of OpenAPI"],
  ["a", { get: {} }, 'starts with "/"'],
  ["/a", { get: 1 }, "Make it an object"],
  ["/a", { $ref: "#/paths/~1a" }, "is in a cycle"],
  ["/a", { $ref: "#/constructor" }, "leads nowhere"],
  ["/a", { $ref: "other.yaml#/a" }, "Bundle the document"],
])("%s with %j is refused, or skipped", (template, item, words) => {
  const document = { paths: { [template]: item, "/fine": { get: {} } } };
  expect(routeErrorOf(() => fromOpenApi(document)).message).toContain(words);
  const skipped = [];
  const { routes } = fromOpenApi(document, { onSkip: ({ message }) => skipped.push(message) });
  expect([routes.length, skipped]).toEqual([1, [expect.stringContaining(template)]]);
});

test.each(["{}", null, {}, { paths: [] }])("%j is no document", (document) => {
  expect(routeErrorOf(() => fromOpenApi(document)).message).toContain("The OpenAPI document");
});

test("any path is imported exactly, or skipped", () => {
  fc.assert(importsOrSkips, { seed: 1, numRuns: 2000 });
});
