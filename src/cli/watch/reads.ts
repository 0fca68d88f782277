// Notes each file that this process reads. A file of routes is a program, and may read any.

import fs from "node:fs";
import nodeModule from "node:module";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Stamps, stampOf } from "./stamp.js";

type Call = (path: unknown, ...rest: unknown[]) => unknown;
type Hooks = {
  registerHooks?(hooks: { load(url: string, context: object, next: Call): unknown }): void;
};

/** Gives a function that lists what has been read since. */
export function noteReads(): () => Stamps {
  const stamps: Stamps = {};

  /** What is only looked for counts while it is missing: a catalog, or an import's file. */
  function note(given: unknown, isProbe = false): void {
    const isUrl = /^file:\/\/\//.test(`${given}`);
    if (!isUrl && typeof given !== "string") return;
    const path = isUrl ? fileURLToPath(`${given}`) : resolve(given as string);
    if (path in stamps || `${path}${sep}`.includes(`${sep}node_modules${sep}`)) return;
    const stamp = stampOf(path);
    if (!isProbe || stamp === "") stamps[path] = stamp;
  }

  function wrap(owner: object, names: readonly string[], isProbe: boolean): void {
    const calls = owner as Record<string, Call>;
    for (const name of names) {
      const call = calls[name];
      calls[name] = (path, ...rest) => {
        note(path, isProbe);
        return call(path, ...rest);
      };
    }
  }

  wrap(fs, ["readFileSync", "readFile", "readdirSync", "readdir", "createReadStream"], false);
  wrap(fs.promises, ["readFile", "readdir"], false);
  wrap(fs, ["statSync", "existsSync"], true);
  // On Deno this leaves named imports as they were, so our own readers call `fs.readFileSync` and the like.
  nodeModule.syncBuiltinESMExports();
  // Node 20 loads modules through the calls above. Later versions have this hook, and Bun a list.
  (nodeModule as Hooks).registerHooks?.({
    load(url, context, next) {
      if (url.startsWith("file:")) note(url);
      return next(url, context);
    },
  });
  return () => {
    for (const path of Object.keys(nodeModule.createRequire(import.meta.url).cache)) note(path);
    return stamps;
  };
}
