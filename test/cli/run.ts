import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "../scratch.ts";

export const CLI = resolve("dist/cli/main.js");

/** A new folder with these files, in which the package is installed. */
export function projectWith(files) {
  const cwd = scratchFolder(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/waytrie"), "junction");
  return cwd;
}

export function waytrieIn(cwd, ...args) {
  return { cwd, ...spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" }) };
}

/** Runs the command in a new folder with these files. */
export function waytrie(files, ...args) {
  return waytrieIn(projectWith(files), ...args);
}
