// Packs what `npm pack` does, but without the manifest's scripts. None of them can run from a
// tarball, and yet npm warns of `prepare` in one. It has to stay in the repository, where npm, pnpm
// and Yarn run it to install from git.

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./tools.js";

const { scripts: _, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
const cwd = mkdtempSync(join(tmpdir(), "waytrie-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));

for (const name of [...manifest.files, "README.md", "LICENSE"])
  cpSync(name, join(cwd, name), { recursive: true });
writeFileSync(join(cwd, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
run("npm", ["pack", "--loglevel=warn"], { cwd, shell: process.platform === "win32" });

const tarball = `${manifest.name}-${manifest.version}.tgz`;
cpSync(join(cwd, tarball), tarball);
