import { execFileSync } from "node:child_process";

/** Writes a module of routes, as its users do. */
export function buildModule(source: string, out: string): void {
  execFileSync(process.execPath, ["dist/cli/main.js", "build", source, "--out", out]);
}
