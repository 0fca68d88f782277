// The snippets in docs/runtimes.md, each on its runtime.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { blocksOf } from "../test/markdown.ts";
import { launchChromium } from "./chromium.ts";
import { commandFor } from "./commands.ts";
import { startWorker } from "./workerd.ts";

const FOLDER = "build/snippets";

/** Writes the snippets out, with a free port for the one that they show. Gives their origin. */
async function writeSnippets() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  mkdirSync(FOLDER, { recursive: true });
  for (const code of blocksOf("docs/runtimes.md", "js")) {
    writeFileSync(`${FOLDER}/${/^\/\/ (\S+)/.exec(code)[1]}`, code.replace("8787", port));
  }
  return `http://127.0.0.1:${port}`;
}

const greetingAt = async (origin) => (await fetch(`${origin}/hello/world`)).text();

test.each([
  ["node20", ["node.js"]],
  ["deno", ["--allow-net=127.0.0.1", "deno.js"]],
  ["bun", ["bun.js"]],
])("%s", async (runtime, args) => {
  const origin = await writeSnippets();
  const [command, ...flags] = commandFor(runtime);
  const server = spawn(command, [...flags, ...args], { cwd: FOLDER, stdio: "ignore" });
  onTestFinished(() => void server.kill());
  expect(await vi.waitFor(() => greetingAt(origin), { timeout: 20_000, interval: 200 })).toBe(
    "Hello, world",
  );
});

test("workerd", async () => {
  await writeSnippets();
  const { origin, stop } = await startWorker(`${FOLDER}/worker.js`);
  onTestFinished(stop);
  expect(await greetingAt(origin)).toBe("Hello, world");
});

test("the export for Vercel is the handler", async () => {
  await writeSnippets();
  const { default: handler } = await import(resolve(FOLDER, "edge.js"));
  expect(await (await handler(new Request("https://shop.test/hello/world"))).text()).toBe(
    "Hello, world",
  );
});

test("Chromium", async () => {
  const origin = await writeSnippets();
  const [script] = buildSync({
    entryPoints: [`${FOLDER}/browser.js`],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "<body>" }));
  await page.goto(`${origin}/hello/world`);
  await page.addScriptTag({ type: "module", content: script.text });
  await expect.poll(() => page.textContent("body"), { timeout: 10_000 }).toBe("Hello, world");
});
