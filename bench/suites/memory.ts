// How a table's cost grows with its size, and whether memory stays flat.

import { github } from "../match/workloads.ts";
import { median } from "../measure.ts";
import { createProbe } from "../probe.ts";
import type { Scale } from "../probes/scale.ts";
import { printTable, ratio } from "../report.ts";
import { repeated } from "../tables/made-up.ts";
import type { TableRoute } from "../tables/table.ts";

const SIZES = [10_000, 100_000];
const ROUNDS = 9;

export function scaling(): void {
  const probe = createProbe<TableRoute[], Scale>("scale");
  const tables = SIZES.map((size) => repeated(github(), size));
  const rounds = Array.from({ length: ROUNDS }, () => tables.map(probe));
  const medianOf = (index: number, key: keyof Scale): number =>
    median(rounds.map((round) => round[index][key]));
  const memoryOf = (index: number): number => medianOf(index, "heap") + medianOf(index, "linear");
  const rows = SIZES.map((size, index) => [
    `${size}`,
    medianOf(index, "milliseconds").toFixed(0),
    ratio(medianOf(index, "milliseconds") / medianOf(0, "milliseconds")),
    (medianOf(index, "heap") / size).toFixed(0),
    (medianOf(index, "linear") / size).toFixed(0),
    ratio(memoryOf(index) / memoryOf(0)),
  ]);
  printTable(
    "Scaling",
    [
      "Routes",
      "Build, ms",
      "Time ratio",
      "Heap bytes a route",
      "Linear bytes a route",
      "Memory ratio",
    ],
    rows,
  );
}

export function memory(): void {
  const resident = createProbe<null, Record<string, number[]>>("churn")(null);
  const rows = Object.entries(resident).map(([name, sizes]) => [
    name,
    ...sizes.map((size) => (size / 2 ** 20).toFixed(0)),
  ]);
  printTable("Resident memory, MB", ["After", "20%", "40%", "60%", "80%", "100%"], rows);
}
