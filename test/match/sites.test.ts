// The store sites of src/engine/params.ts. Losing them makes no answer wrong, only slower.

import { buildSync } from "esbuild";
import { minifySync } from "rolldown/utils";
import { expect, test } from "vitest";
import { createRouter } from "waytrie";
import { countStoreSites } from "./sites.ts";

const bundle = (minify) =>
  buildSync({
    stdin: { contents: 'export { createRouter } from "waytrie";', resolveDir: "." },
    bundle: true,
    format: "esm",
    minify,
    write: false,
  }).outputFiles[0].text;

test.each([
  ["the build", () => bundle(false)],
  ["esbuild", () => bundle(true)],
  ["Oxc", () => minifySync("bundle.js", bundle(false), { module: true }).code],
])("%s keeps every site apart", (_, code) => {
  expect(countStoreSites(code())).toBe(256);
});

test("params are right at every site, and once there are none left", () => {
  const numbers = Array.from({ length: 300 }, (_, number) => number);
  const { match } = createRouter(numbers.map((n) => ({ path: `/${n}/:a${n}/:b/*c${n}` })));
  for (const n of [...numbers, ...numbers])
    expect(match("GET", `/${n}/x/y/z`).params).toStrictEqual({
      [`a${n}`]: "x",
      b: "y",
      [`c${n}`]: ["z"],
    });
});
