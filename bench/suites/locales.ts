// What locales cost: in the build, in a match, and in `alternatives`.

import { createRouter, type Router } from "waytrie";
import { locales as localesExtension, translations } from "waytrie/i18n";
import { hits } from "../match/samples.ts";
import { github } from "../match/workloads.ts";
import { measure, type Task } from "../measure.ts";
import { printTable, ratio } from "../report.ts";
import { repeated } from "../tables/made-up.ts";

export const TAGS =
  "en nl de fr es it pt pl sv da fi nb cs sk hu ro bg el tr uk ru ja ko zh ar he hi th vi id ms fa ur bn ta te ca eu gl hr sr sl lt lv et is ga cy sq mk".split(
    " ",
  );
const SHAPES = [
  [200, 5],
  [200, 50],
  [2000, 5],
];
const CALLS = 200;
/** Each timed run builds this many routes, so that small tables pay for their garbage too. */
const ROUTES_PER_RUN = 10_000;

function tasksFor(size: number, count: number): Record<string, Task> {
  const routes = repeated(github(), size);
  const tags = TAGS.slice(0, count);
  const words = [...new Set(routes.flatMap(({ path }) => path.match(/(?<=\/)\w[^/]*/g) ?? []))];
  const catalogs = Object.fromEntries(
    tags.map((tag) => [tag, Object.fromEntries(words.map((word) => [word, `${word}-${tag}`]))]),
  );
  const build = (): Router =>
    createRouter(routes, {
      extensions: [
        localesExtension({ locales: tags, defaultLocale: "en" }),
        translations(catalogs),
      ],
    });

  const router = build();
  const samples = hits(routes).samples.slice(0, CALLS);
  const localized = samples.map(({ method, route, params }, index) => {
    const url = router.path(routes[route].path, params);
    const alternatives = router.alternatives(url, { method });
    if (alternatives.length !== count)
      throw new Error(`${url} has ${alternatives.length} alternatives, not ${count}.`);
    return { method, url: alternatives[index % count].href };
  });
  return {
    build: {
      run: () =>
        Array.from({ length: ROUTES_PER_RUN / (size * count) }, () => build().routes.length),
    },
    match: { run: () => localized.map(({ method, url }) => router.match(method, url)) },
    alternatives: {
      run: () => localized.map(({ method, url }) => router.alternatives(url, { method })),
    },
  };
}

export async function locales(): Promise<void> {
  const tasks = SHAPES.map(([size, count]) => tasksFor(size, count));
  const time = async (kind: string, iterations: number): Promise<number[]> =>
    Object.values(
      await measure(Object.fromEntries(tasks.map((each, index) => [index, each[kind]])), {
        rounds: 15,
        iterations,
      }),
    );
  const [build, match, alternatives] = [
    await time("build", 3),
    await time("match", 200),
    await time("alternatives", 3),
  ];
  for (const [index, [size, count]] of SHAPES.entries())
    build[index] *= (size * count) / ROUTES_PER_RUN;
  const rows = SHAPES.map(([size, count], index) => [
    `${size} × ${count}`,
    build[index].toFixed(1),
    ratio(build[index] / build[0]),
    ((match[index] * 1e6) / CALLS).toFixed(0),
    ((alternatives[index] * 1e3) / CALLS).toFixed(1),
    ratio(alternatives[index] / alternatives[0]),
  ]);
  printTable(
    "Locales",
    ["Routes × locales", "Build, ms", "Ratio", "match, ns", "alternatives, µs", "Ratio"],
    rows,
  );
}
