// Draws the match ratios as grouped bars.

import { html } from "hono/html";
import type { Summary } from "./suites/races.ts";

const COLOURS = ["#0072b2", "#56b4e9", "#009e73", "#e69f00", "#cc79a7", "#d55e00"];
const [WIDTH, LEFT, RIGHT, TOP, BAR, GAP] = [760, 110, 50, 84, 11, 12];

export function drawChart(summaries: readonly Summary[]): string {
  const runtimes = [...new Set(summaries.map(({ runtime }) => runtime))];
  const workloads = [...new Set(summaries.map(({ workload }) => workload))];
  const most = Math.ceil(Math.max(...summaries.map(({ ratio }) => ratio)));
  const group = runtimes.length * BAR + GAP;
  const height = TOP + workloads.length * group;
  const xOf = (ratio: number): number => Math.round(LEFT + (ratio / most) * (WIDTH - LEFT - RIGHT));

  const legend = runtimes.map(
    (runtime, index) => html`
  <rect x="${LEFT + index * 120}" y="36" width="10" height="10" fill="${COLOURS[index]}"/><text x="${LEFT + index * 120 + 14}" y="45">${runtime}</text>`,
  );
  const grid = Array.from(
    { length: most + 1 },
    (_, ratio) => html`
  <path d="M${xOf(ratio)} ${TOP - 8}V${height - 4}" stroke="${ratio === 1 ? "#222" : "#ddd"}"/><text x="${xOf(ratio)}" y="${TOP - 14}" text-anchor="middle">${ratio}×</text>`,
  );
  const labels = workloads.map(
    (workload, index) => html`
  <text x="${LEFT - 8}" y="${TOP + index * group + (group - GAP) / 2 + 4}" text-anchor="end">${workload}</text>`,
  );
  const bars = summaries.map(({ runtime, workload, ratio }) => {
    const y = TOP + workloads.indexOf(workload) * group + runtimes.indexOf(runtime) * BAR;
    return html`
  <rect x="${LEFT}" y="${y}" width="${xOf(ratio) - LEFT}" height="${BAR - 1}" fill="${COLOURS[runtimes.indexOf(runtime)]}"/><text x="${xOf(ratio) + 4}" y="${y + 9}" font-size="10">${ratio.toFixed(2)}</text>`;
  });
  const title = "Speed of match() as a multiple of the fastest peer's. Below 1×, a peer wins.";
  return `${html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="11" fill="#222">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="white"/><text x="${LEFT}" y="22" font-size="14">${title}</text>${legend}${grid}${labels}${bars}
</svg>`}\n`;
}
