// `match` and `resolve` on hostile URLs of 6,000 and of 60,000 characters.

import { createRouter } from "waytrie";
import { measure } from "../measure.ts";
import { printTable, ratio } from "../report.ts";

const CASES = [
  ["/:x((a+)+b)", "a"],
  ["/:a-:b-:c-:d", "-"],
  ["/:a-:b-:c-:d(\\d+)", "-"],
  ["/*rest/end", "a/"],
  ["/*rest", "a/"],
  ["/*file.x", ".x"],
  ["/:x", "%C3%A9"],
  ["/a", "../"],
  ["/a", "/"],
];

/** The time for the long URL over the time for the short one. */
async function growthOf(call: (url: string) => unknown, piece: string): Promise<string[]> {
  const [short, long] = [6000, 60_000].map((length) => `/${piece.repeat(length / piece.length)}`);
  const times = await measure(
    { short: { run: () => call(short) }, long: { run: () => call(long) } },
    { rounds: 15, iterations: 9 },
  );
  return [(times.long * 1e3).toFixed(0), ratio(times.long / times.short)];
}

export async function linearity(): Promise<void> {
  const rows: string[][] = [];
  for (const [path, piece] of CASES) {
    const router = createRouter([{ path }]);
    rows.push([
      path,
      piece,
      ...(await growthOf((url) => router.match("GET", url), piece)),
      ...(await growthOf((url) => router.resolve("GET", url), piece)),
      // What the engine itself takes to make a list of the segments.
      (await growthOf((url) => url.split("/"), piece))[1],
    ]);
  }
  printTable(
    "From 6,000 to 60,000 characters",
    ["Pattern", "Repeated", "match, µs", "Growth", "resolve, µs", "Growth", "Growth of split"],
    rows,
  );
}
