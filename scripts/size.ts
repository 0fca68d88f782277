// Fails if `createRouter`, bundled alone with its WebAssembly, is over its budget.

import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** The aim is 16 KB. This is what has been reached, and keeps the bundle from growing. */
const BUDGET = 21_000;

const { outputFiles } = await build({
  stdin: { contents: 'export { createRouter } from "waytrie";', resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
});
const size = gzipSync(outputFiles[0].contents).length;
console.log(`createRouter: ${size} bytes, minified and gzipped (budget: ${BUDGET})`);
if (size > BUDGET) process.exitCode = 1;
