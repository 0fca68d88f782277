// Cold starts: from the import of a minified bundle to its first match, each in a new process.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { createRouter } from "waytrie";
import { saveRouter } from "waytrie/image";
import { WORKLOADS } from "../match/workloads.ts";
import { median } from "../measure.ts";
import { buildModule } from "../module.ts";
import { printTable } from "../report.ts";

const FOLDER = "build/bench/cold";
const ROUNDS = { small: 41, stripe: 31, github: 31, large: 11 };

/** Each app exports a function from a request to the number of its route. `TABLE` stands for the routes. */
const APPS: Record<string, string> = {
  rou3: `import { addRoute, createRouter, findRoute } from "rou3";
    const router = createRouter();
    for (const route of TABLE) addRoute(router, route.method, route.path, route);
    export default (method, url) => findRoute(router, method, url).data.data;`,
  memoirist: `import { Memoirist } from "memoirist";
    const router = new Memoirist();
    for (const route of TABLE) router.add(route.method, route.path, route);
    export default (method, url) => router.find(method, url).store.data;`,
  createRouter: `import { createRouter } from "waytrie";
    const router = createRouter(TABLE);
    export default (method, url) => router.match(method, url).route.data;`,
  ...Object.fromEntries(
    ["loadRouter", "loadMatcher"].map((load) => [
      load,
      `import { readFileSync } from "node:fs";
      import { ${load} } from "waytrie/image";
      const router = ${load}(readFileSync("${FOLDER}/image.bin"));
      export default (method, url) => router.match(method, url).route.data;`,
    ]),
  ),
  module: `import { router } from "./${FOLDER}/routes.ts";
    export default (method, url) => router.match(method, url).route.data;`,
};

/** Node's own modules and its loader are ready before the clock starts, for every app alike. */
const PROBE = `import "node:fs";
  const [app, method, url] = process.argv.slice(2);
  const start = performance.now();
  const route = (await import(\`./\${app}.js\`)).default(method, url);
  const time = performance.now() - start;
  console.log(JSON.stringify([route, time]));`;

function writeApps(table: object[]): void {
  for (const [name, source] of Object.entries(APPS)) {
    buildSync({
      stdin: { contents: source.replace("TABLE", () => JSON.stringify(table)), resolveDir: "." },
      outfile: `${FOLDER}/${name}.js`,
      bundle: true,
      minify: true,
      format: "esm",
      platform: "node",
    });
  }
}

export function startup(): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/probe.js`, PROBE);
  const names = Object.keys(APPS);
  const rows = Object.entries(ROUNDS).map(([workload, rounds]) => {
    const { routes, samples } = WORKLOADS[workload]();
    const table = routes.map(({ method, path }, data) => ({ method, path, data }));
    const image = saveRouter(createRouter(table));
    writeFileSync(`${FOLDER}/image.bin`, image);
    buildModule(`${FOLDER}/image.bin`, `${FOLDER}/routes.ts`);
    writeApps(table);
    const runs = samples.slice(0, rounds).map(({ method, url, route }) =>
      names.map((name) => {
        const output = execFileSync(process.execPath, [`${FOLDER}/probe.js`, name, method, url]);
        const [found, time] = JSON.parse(`${output}`);
        if (found !== route) throw new Error(`${name} gave a wrong answer for ${url}`);
        return time;
      }),
    );
    const times = names.map((_, index) => median(runs.map((run) => run[index])));
    const cells = times.map((time) => `${time.toFixed(1)} (${(time / times[0]).toFixed(2)})`);
    return [`${routes.length}`, ...cells, (image.length / routes.length).toFixed(0)];
  });
  printTable(
    "Start-up: ms, and as a multiple of rou3's",
    ["Routes", ...names, "Image, bytes a route"],
    rows,
  );
}
