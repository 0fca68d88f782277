import assert from "node:assert/strict";
import fc from "fast-check";
import { createRouter, RouteError } from "waytrie";
import { fromOpenApi } from "waytrie/openapi";

const PIECES = [
  "/",
  "/",
  "/",
  "{a}",
  "{b-c}",
  "{0}",
  "{a/b}",
  "{",
  "}",
  "%41",
  "é",
  ...'a.:*(+?#%"\\-',
];
const template = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 6 })
  .map((each) => `/${each.join("")}`);
const item = fc.oneof(
  { weight: 6, arbitrary: fc.constant({ get: { operationId: "a" } }) },
  template.map((path) => ({ $ref: `#/paths/${path.replaceAll("/", "~1")}` })),
  fc.jsonValue({ maxDepth: 2 }),
);

/** What is not skipped builds, and is found again at its template with its own names. */
export const importsOrSkips = fc.property(fc.dictionary(template, item), (paths) => {
  const onSkip = (error) => assert.ok(error instanceof RouteError);
  const { routes, options } = fromOpenApi({ paths }, { onSkip });
  const router = createRouter(routes, options);
  for (const { method, attrs } of routes) {
    const pieces = attrs.template.split(/\{([^{}]*)\}/);
    if (pieces.some((piece, index) => index % 2 && piece.endsWith("+"))) continue;
    const url = pieces.map((piece, index) =>
      index % 2 ? "7" : piece.replace(/%(?!41)|[?#]/g, encodeURIComponent),
    );
    const found = router
      .matchAll(method, url.join(""))
      .find(({ route }) => route.attrs.template === attrs.template);
    const names = pieces.filter((_, index) => index % 2);
    assert.equal(Object.keys(found.params).length, names.length);
    assert.ok(names.every((name) => name in found.params));
  }
});
