// `resolve` on hostile URLs of 6,000 and of 60,000 characters.

import { createRouter } from "waytrie";
import { measure } from "../measure.ts";
import { printTable, ratio } from "../report.ts";

const CASES = [
  ["/:x((a+)+b)", "a"],
  ["/:a-:b-:c-:d", "-"],
  ["/:a-:b-:c-:d(\\d+)", "-"],
  ["/*rest/end", "a/"],
  ["/*rest", "a/"],
  ["/:x", "%C3%A9"],
  ["/a", "../"],
  ["/a", "/"],
];

export async function linearity(): Promise<void> {
  const rows: string[][] = [];
  for (const [path, piece] of CASES) {
    const router = createRouter([{ path }]);
    const [short, long] = [6000, 60_000].map((length) => `/${piece.repeat(length / piece.length)}`);
    const times = await measure(
      {
        short: { run: () => router.resolve("GET", short) },
        long: { run: () => router.resolve("GET", long) },
      },
      { rounds: 15, iterations: 9 },
    );
    rows.push([
      path,
      piece,
      (times.short * 1e3).toFixed(0),
      (times.long * 1e3).toFixed(0),
      ratio(times.long / times.short),
    ]);
  }
  printTable("Linearity", ["Pattern", "Repeated", "6,000, µs", "60,000, µs", "Ratio"], rows);
}
