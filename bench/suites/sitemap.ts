// How a sitemap's time and memory grow with its URLs, in 20 locales.

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createRouter } from "waytrie";
import { locales, type SitemapEntry, sitemap, sitemapXml } from "waytrie/i18n";
import { measure } from "../measure.ts";
import { printTable, ratio } from "../report.ts";
import { TAGS } from "./locales.ts";

const LOCALES = 20;
/** With 21 alternates each, this many stay well under 50 MB. */
const PER_FILE = 10_000;

const router = createRouter([{ method: "GET", path: "/products/:id" }], {
  origin: "https://shop.example",
  extensions: [locales({ locales: TAGS.slice(0, LOCALES), defaultLocale: "en" })],
});

function list(urls: number): SitemapEntry[] {
  return sitemap(router, {
    values: () => Array.from({ length: urls / LOCALES }, (_, id) => ({ id })),
  });
}

function write(entries: SitemapEntry[]): string[] {
  return Array.from({ length: Math.ceil(entries.length / PER_FILE) }, (_, file) =>
    sitemapXml(entries.slice(file * PER_FILE, (file + 1) * PER_FILE)),
  );
}

function keptBy(make: () => unknown): number {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  collect();
  const before = process.memoryUsage().heapUsed;
  const kept = [make()];
  collect();
  return (process.memoryUsage().heapUsed - before) / kept.length;
}

export async function sitemaps(): Promise<void> {
  const figures: number[][] = [];
  for (const urls of [5000, 50_000]) {
    const entries = list(urls);
    const times = await measure(
      { list: { run: () => list(urls) }, write: { run: () => write(entries) } },
      { rounds: 7, iterations: 1 },
    );
    figures.push([times.list, times.write, keptBy(() => list(urls)) / 2 ** 20]);
  }
  const [few, many] = figures;
  const rows = ["sitemap, ms", "sitemapXml, ms", "The entries, MiB"].map((name, at) => [
    name,
    few[at].toFixed(1),
    many[at].toFixed(1),
    ratio(many[at] / few[at]),
  ]);
  printTable("A sitemap in 20 locales", ["", "5,000 URLs", "50,000 URLs", "Growth"], rows);
}
