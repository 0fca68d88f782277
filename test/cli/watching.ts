// What --watch must see, on whichever runtime runs the command.

import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { loadRouter } from "waytrie/image";
import { CLI, projectWith } from "./run.ts";

const PATIENCE = { timeout: 30_000 };
const catalog = (text) => `msgid "about"\nmsgstr "${text}"\n`;

function startWatching(command, files) {
  const cwd = projectWith(files);
  const args = [...command.slice(1), CLI, "build", Object.keys(files)[0], "--watch"];
  const child = spawn(command[0], args, { cwd });
  onTestFinished(() => void child.kill());
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const out = join(cwd, "routes.bin");
  const paths = () =>
    existsSync(out) ? loadRouter(readFileSync(out)).routes.map(({ path }) => path) : errors;
  return {
    /** As editors do, by replacing the file. */
    save(name, text) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, "saved"), text);
      renameSync(join(cwd, "saved"), join(cwd, name));
    },
    expectPaths: (...expected) => expect.poll(paths, PATIENCE).toEqual(expected),
    expectError: (words) => expect.poll(() => errors, PATIENCE).toContain(words),
  };
}

export async function watchesADocument(command) {
  const { save, expectPaths, expectError } = startWatching(command, {
    "api.yaml": "openapi: 3.1.0\npaths: { $ref: paths.yaml }",
    "paths.yaml": "/a: { get: {} }",
  });
  await expectPaths("/a");
  save("paths.yaml", "/b: { $ref: new/b.yaml }");
  await expectError("no such file");
  await expectPaths("/a");
  save("new/b.yaml", "get: {}");
  await expectPaths("/b");
}

export async function watchesAProgram(command) {
  const { save, expectPaths, expectError } = startWatching(command, {
    "routes.ts": `import { loadCatalogs } from "waytrie/gettext";
      import { locales, translations } from "waytrie/i18n";
      import { path } from "./first.mjs";
      export const routes = [{ path }];
      export const options = { extensions: [
        locales({ locales: ["en", "nl", "de"], defaultLocale: "en" }),
        translations(loadCatalogs("locale")),
      ] };`,
    "first.mjs": 'export { path } from "./second.mjs";',
    "second.mjs": 'export const path = "/about";',
    "locale/nl.po": catalog("over"),
  });
  await expectPaths("/about", "/nl/over", "/de/about");
  save("locale/nl.po", catalog("info"));
  await expectPaths("/about", "/nl/info", "/de/about");
  save("locale/de/LC_MESSAGES/routes.po", catalog("ueber"));
  await expectPaths("/about", "/nl/info", "/de/ueber");
  save("second.mjs", "export const = 1;");
  await expectError("routes.ts: ");
  save("second.mjs", 'export const path = "/a";');
  await expectPaths("/a", "/nl/a", "/de/a");
}
