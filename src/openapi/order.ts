// Finds operations that match the same URLs, and sorts a table that has some.

import { priorityOf } from "../compile/trie.js";
import { LITERAL, WILDCARD } from "../engine/layout.js";
import { type Pattern, segmentsWithout } from "../pattern/parse.js";
import type { Segment } from "../pattern/segment.js";
import type { RouteDefinition } from "../routes/route.js";

export interface Operation {
  readonly route: RouteDefinition;
  /** With its base. */
  readonly pattern: Pattern;
}

function shapeOf({ kind, parts, suffix, filled }: Segment): unknown {
  const spelled = parts.map((part) =>
    typeof part === "string" ? part.normalize() : [part.constraint],
  );
  return [kind, spelled, suffix?.normalize() || filled];
}

/** One for each choice of optional segments. */
function shapesOf({ route, pattern }: Operation): string[] {
  const shapes = Array.from({ length: 1 << pattern.optionals }, (_, omitted) =>
    JSON.stringify([route.method, segmentsWithout(pattern, omitted).map(shapeOf)]),
  );
  return [...new Set(shapes)];
}

/** Such as "/pets/{id}" and "/pets/{name}" with one method, which only declared priority allows. */
export function hasTwins(operations: readonly Operation[]): boolean {
  const shapes = operations.flatMap(shapesOf);
  return new Set(shapes).size < shapes.length;
}

function rankOf({ route: { method }, pattern: { segments } }: Operation): string {
  const ranks = segments.map((segment, index) => {
    const after = segment.kind === WILDCARD ? segments.length - index - 1 : 0;
    return `s${segment.kind === LITERAL ? "\0" : priorityOf(segment, after)}`;
  });
  // Each of these sorts before a further segment's "s".
  return ranks.join("") + (method === "HEAD" ? "0" : method === "*" ? "2" : "1");
}

/** As the default priority would have them: text before params, and HEAD before GET before any method. */
export function bySpecificity(operations: readonly Operation[]): Operation[] {
  return operations
    .map((operation) => ({ ...operation, rank: rankOf(operation) }))
    .sort((a, b) => +(a.rank > b.rank) - +(a.rank < b.rank));
}
