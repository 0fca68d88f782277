// What a localized site pays on each request: `localeRedirect`, `visit` and `hreflang`, with 20 locales.

import { createRouter } from "waytrie";
import { createHandler, localeRedirect } from "waytrie/fetch";
import { createLocalizer, hreflang, locales } from "waytrie/i18n";
import { hits, seededPicker } from "../match/samples.ts";
import { measure, type Task } from "../measure.ts";
import { printTable, ratio } from "../report.ts";
import { smallApi } from "../tables/made-up.ts";
import { TAGS } from "./locales.ts";

const BATCH = 100;
const REGIONS = ["", "", "-US", "-GB", "-DE", "-BE", "-CH", "-BR", "-CA", "-MX"];

const routes = smallApi().filter(({ method }) => method === "GET");
const data = (): Response => new Response("hello");
const router = createRouter([{ pipelines: ["browser"], data, routes }], {
  origin: "https://shop.example",
  extensions: [locales({ locales: TAGS.slice(0, 20), defaultLocale: "en" })],
});
const urls = hits(routes).samples.map(({ url }) => `https://shop.example${url}`);
const pick = seededPicker();

/** Four entries, as a browser sends them. There are millions of these, so hardly any comes twice. */
function requestFor(languages: string[]): Request {
  const first = pick(languages);
  const header = `${first}${pick(REGIONS)},${first};q=0.9,${pick(TAGS)}${pick(REGIONS)};q=0.8,${pick(TAGS)};q=0.7`;
  return new Request(pick(urls), { headers: { "accept-language": header, cookie: "theme=dark" } });
}

function serving(languages: string[], browser: ReturnType<typeof localeRedirect>[]): Task {
  const handler = createHandler(router, { pipelines: { browser } });
  let requests: Request[] = [];
  return {
    prepare() {
      requests = Array.from({ length: BATCH }, () => requestFor(languages));
    },
    async run() {
      for (const request of requests) await handler(request);
    },
  };
}

function visiting(languages: string[]): Task {
  const { visit } = createLocalizer(router);
  let requests: Request[] = [];
  return {
    prepare() {
      requests = Array.from({ length: BATCH }, () => requestFor(languages));
    },
    run: () => requests.map(visit),
  };
}

function listing(list: (url: string) => unknown): Task {
  return { run: () => urls.slice(0, BATCH).map((url) => list(url)) };
}

export async function visitors(): Promise<void> {
  const pairs: Record<string, [Task, Task]> = {
    "localeRedirect, visitors who stay": [serving(["en"], []), serving(["en"], [localeRedirect()])],
    "localeRedirect, any visitor": [serving(TAGS, []), serving(TAGS, [localeRedirect()])],
    "visit over localeRedirect, visitors who stay": [
      serving(["en"], [localeRedirect()]),
      visiting(["en"]),
    ],
    "visit over localeRedirect, any visitor": [serving(TAGS, [localeRedirect()]), visiting(TAGS)],
    "hreflang over alternatives": [
      listing(router.alternatives),
      listing((url) => hreflang(router, url)),
    ],
  };
  const rows: string[][] = [];
  for (const [name, [bare, full]] of Object.entries(pairs)) {
    const times = await measure({ bare, full }, { rounds: 15, iterations: 15 }, true);
    const each = [times.bare, times.full].map((time) => ((time * 1e3) / BATCH).toFixed(1));
    rows.push([name, ...each, ratio(times.full / times.bare)]);
  }
  printTable("With 20 locales", ["Work", "Without, µs", "With, µs", "Ratio"], rows);
}
