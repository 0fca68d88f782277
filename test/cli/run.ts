import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "../scratch.ts";

/** Runs the command in a new folder with these files. */
export function waytrie(files, ...args) {
  const cwd = scratchFolder(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/waytrie"), "junction");
  return {
    cwd,
    ...spawnSync(process.execPath, [resolve("dist/cli/main.js"), ...args], {
      cwd,
      encoding: "utf8",
    }),
  };
}
