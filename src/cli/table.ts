// Lays text out for a terminal.

import stringWidth from "string-width";
import { printable } from "../error.js";

/** Aligned columns. One with nothing under its heading is left out. */
export function formatTable(
  headings: readonly string[],
  rows: readonly (readonly (string | undefined)[])[],
): string {
  const columns = [...headings.keys()].filter(
    (column) => rows.length === 0 || rows.some((row) => row[column]),
  );
  const lines = [headings, ...rows].map((row) =>
    columns.map((column) => printable(row[column] ?? "")),
  );
  const widths = columns.map((_, index) =>
    lines.reduce((widest, cells) => Math.max(widest, stringWidth(cells[index])), 0),
  );
  const pad = (cell: string, index: number): string =>
    cell + " ".repeat(widths[index] - stringWidth(cell));
  return lines.map((cells) => cells.map(pad).join("  ").trimEnd()).join("\n");
}
