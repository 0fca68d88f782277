// How long the type checker takes over a literal table.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { github } from "../match/workloads.ts";
import { median } from "../measure.ts";
import { printTable } from "../report.ts";

/** 500 named routes of GitHub's, and 100 calls of `path`. */
export function literalTable(): string {
  const routes = github()
    .slice(0, 500)
    .map(({ method, path }, index) => ({ method, path, name: `route${index}` }));
  const calls = routes
    .filter((_, index) => index % 5 === 0)
    .map(
      ({ name, path }) =>
        `router.path("${name}", { ${path.match(/(?<=:)\w+/g)?.map((param) => `${param}: 1`) ?? ""} });`,
    );
  return `import { createRouter } from "waytrie";\nconst router = createRouter(${JSON.stringify(routes)});\n${calls.join("\n")}\n`;
}

/** Gives what tsc prints for the sources, which is nothing if all is well. */
export function typeCheck(sources: Record<string, string>): string {
  mkdirSync("build/types", { recursive: true });
  const files = Object.entries(sources).map(([name, source]) => {
    writeFileSync(`build/types/${name}.ts`, source);
    return `build/types/${name}.ts`;
  });
  const flags =
    "--ignoreConfig --noEmit --strict --module nodenext --types node --skipLibCheck".split(" ");
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", ...flags, ...files],
    { encoding: "utf8" },
  );
  return stdout + stderr;
}

export function types(): void {
  const table = literalTable();
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const errors = typeCheck({ table });
    if (errors) throw new Error(errors);
    return performance.now() - start;
  });
  printTable(
    "Type checking",
    ["Source", "tsc, ms"],
    [["500 routes, 100 links", median(times).toFixed(0)]],
  );
}
