// Hono wants every match, and the matcher is quickest at the best one. For most leaves, that one
// tells which others fit: "/users/:id" always comes with "/*", and never with "/users/me".

import { LITERAL, PARAM, WILDCARD } from "../engine/layout.js";
import type { Segment } from "../pattern/segment.js";
import { type Fit, type Group, type Pair, pairsOf } from "./group.js";
import type { Form } from "./pattern.js";

/** A result but for its captures. Its stash is those, and then the texts. */
export interface Plan<T> {
  readonly pairs: Pair<T>[];
  readonly captures: number;
  /** Literals of the best leaf that another route takes as params. */
  readonly texts: readonly string[];
}

/** Whether a form fits wherever another is the best, with the segments that it binds if so. */
type Relation = number[] | "never" | "maybe";

function isPlain({ parts: [first] }: Segment): boolean {
  return typeof first !== "string" && !first.constraint;
}

function isSame({ kind, parts: [left] }: Segment, other: Segment): boolean {
  const [right] = other.parts;
  if (kind !== other.kind) return false;
  return typeof left === "string" || typeof right === "string"
    ? left === right
    : left.constraint === right.constraint;
}

function relate(best: readonly Segment[], { segments, tail }: Form): Relation {
  const bound: number[] = [];
  let unsure = false;
  // While the two are alike, a more specific segment of the other's would have made it the best.
  let alike = true;
  for (let index = 0; index < Math.max(best.length, segments.length); index++) {
    const [own, other] = [best[index] as Segment | undefined, segments[index]];
    if (other?.kind === WILDCARD) return unsure || tail || !isPlain(other) ? "maybe" : bound;
    if (own?.kind === WILDCARD) return alike ? "never" : "maybe";
    if (!own || !other) return "never";
    if (other.kind === PARAM) bound.push(index);
    if (isSame(own, other)) continue;

    if (own.kind === LITERAL && (other.kind === LITERAL || own.parts[0] === "")) return "never";
    if (alike && (other.kind === LITERAL || isPlain(own))) return "never";
    unsure ||= !isPlain(other);
    alike = false;
  }
  return unsure ? "maybe" : bound;
}

/** `rivals` are all groups that serve the method. Gives `undefined` where only the path can tell. */
export function planFor<T>(best: Group<T>, rivals: readonly Group<T>[]): Plan<T> | undefined {
  const { segments, names, tail } = best.form;
  if (tail || names.length > best.singles) return undefined;
  const captured = [...segments.keys()].filter((index) => segments[index].kind === PARAM);
  const texts: string[] = [];
  const placeOf = (index: number): number =>
    segments[index].kind === PARAM
      ? captured.indexOf(index)
      : captured.length + texts.push(segments[index].parts[0] as string) - 1;

  const fits: Fit<T>[] = [];
  for (const group of rivals) {
    const relation = group === best ? captured : relate(segments, group.form);
    if (relation === "maybe") return undefined;
    if (relation !== "never") fits.push([group, relation.map(placeOf)]);
  }
  return { pairs: pairsOf(fits), captures: captured.length, texts };
}
