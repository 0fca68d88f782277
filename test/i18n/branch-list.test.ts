import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { branches, translations } from "waytrie/i18n";
import { loadRouter, saveRouter } from "waytrie/image";
import { sample } from "../image/sample.ts";
import { TREE } from "./shop.ts";

const brief = (router) => router.branches.map(({ id, host = "", path }) => `${id} ${host}${path}`);
const SHOP = ["global /", "/europe /europe", "nl /europe/nl", "fr shop.example.fr/"];
const build = (routes, extensions, base) => createRouter(routes, { extensions, base });
const prepend = {
  name: "v2",
  transform: (routes) => routes.map((route) => ({ ...route, path: `/v2${route.path}` })),
};
const byHand = {
  name: "by hand",
  transform: (routes) =>
    routes.flatMap((route) => [
      { ...route, branch: "a" },
      { ...route, branch: "b", path: `/b${route.path}` },
    ]),
};

describe.each([
  ["no branches", build([{ path: "/" }], []), []],
  ["no routes", build([], [branches(TREE)]), SHOP],
  [
    "a page that the default lacks",
    build([{ path: "/a", branches: ["fr"] }], [branches(TREE)], "/app"),
    SHOP,
  ],
  [
    "a translated prefix and depth",
    build(
      [{ path: "/a" }],
      [branches(TREE), translations({ nl: { europe: "europa", "/a": "/b/c" } })],
    ),
    SHOP.with(2, "nl /europa/nl"),
  ],
  [
    "segments before the prefix",
    build([{ path: "/a" }], [branches([{ path: "/nl/" }]), prepend]),
    ["/nl /v2/nl/"],
  ],
  ["variants made by hand", build([{ path: "/" }, { path: "/a" }], [byHand]), ["a /", "b /b"]],
  [
    "two trees",
    build(
      [{ path: "/a" }],
      [branches([{ id: "x" }, { id: "y", path: "/y" }]), branches([{ id: "z", path: "/z" }])],
    ),
    ["z+x /z", "z+y /z/y"],
  ],
])("%s", (_, router, expected) => {
  test("are listed, frozen, and kept by an image", () => {
    expect(brief(router)).toEqual(expected);
    for (const { branches } of [router, loadRouter(saveRouter(router))]) {
      expect(branches).toStrictEqual(router.branches);
      expect(
        [branches, ...branches, ...branches.map(({ attrs }) => attrs)].every(Object.isFrozen),
      ).toBe(true);
    }
  });
});

test("a branch has its own attrs, and not its routes'", () => {
  const router = build([{ path: "/", attrs: { secret: true } }], [branches(TREE)]);
  expect(router.branches[3].attrs).toEqual({ locale: "fr", label: "Global" });
});

test.each([1, 2])("an image of format %i gets its branches from its routes", (format) => {
  const router = loadRouter(readFileSync(`test/fixtures/format-${format}.bin`));
  expect(router.branches).toEqual(sample.branches);
  expect(brief(router)).toEqual(SHOP);
});

test("routes with a host of their own lend it to no branch, however many they are", () => {
  const onFr = {
    name: "hosts by hand",
    transform: (routes) =>
      routes.flatMap((route) => [
        { ...route, branch: "en" },
        { ...route, branch: "fr", path: `/fr${route.path}`, host: route.host ?? "fr.test" },
      ]),
  };
  const admin = ["/a", "/b"].map((path) => ({ path, host: "admin.test" }));
  expect(brief(build([...admin, { path: "/c" }], [onFr]))).toEqual(["en /", "fr fr.test/fr"]);
});
