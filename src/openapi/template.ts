// Turns a path template into a pattern.

import { checkLimit } from "../limits.js";
import { escapeUrlText, spellParam, spellWildcard } from "../pattern/escape.js";
import { type Piece, type Slot, splitTemplate } from "./expressions.js";

/** Gives the constraint for a param of one segment, if it is to have one. */
export type Constrain = (slot: Slot) => string | undefined;

/** The expressions ".*" and ".+". */
const ANYTHING = /^\^?\(?\.([*+])\??\)?\$?$/;

/** A route binds a name once, so in "/{id}/{id}" the second is "id_2". */
function createNamer(slots: readonly Slot[]): (slot: Slot) => string {
  const written = new Set(slots.map(({ name }) => name));
  const given = new Set<string>();
  return ({ name }) => {
    let free = name;
    for (let count = 2; given.has(free) || (free !== name && written.has(free)); count++)
      free = `${name}_${count}`;
    given.add(free);
    return free;
  };
}

/** A slot, with what stands around it in its segment. */
interface Placed extends Slot {
  readonly after: string;
  /** Only text shares its segment, and none of it goes first. */
  readonly leads: boolean;
  readonly isAlone: boolean;
}

function place(pieces: readonly Piece[], index: number): Placed {
  const [before, slot, after] = pieces.slice(index - 1, index + 2) as [string, Slot, string];
  const isLast = index === pieces.length - 2;
  const leads = before.endsWith("/") && (isLast || after.includes("/"));
  return { ...slot, after, leads, isAlone: leads && (after === "" || after[0] === "/") };
}

export function patternOf(template: string, constrain: Constrain): string {
  checkLimit("characters in a pattern", template.length, template);
  const pieces = splitTemplate(template);
  const slots = pieces.flatMap((_, index) => (index % 2 ? place(pieces, index) : []));
  const nameOf = createNamer(slots);
  // A pattern has one wildcard. The last that asks for one gets it, and the others take a segment each.
  const wildcard =
    slots.findLast(({ leads, count }) => leads && /[*+]/.test(count)) ??
    slots.findLast(({ leads, expression = "" }) => leads && ANYTHING.test(expression));

  function spell(slot: Placed): string {
    const { count, expression = "", after, isAlone } = slot;
    const name = nameOf(slot);
    if (slot === wildcard) {
      // A "+" or a quote in the text after it would read as part of it.
      const guard = /^[+"]/.test(after) ? "\\" : "";
      return spellWildcard(name, (count || expression).includes("+"), after) + guard;
    }
    const constraint = ANYTHING.test(expression) ? undefined : constrain(slot);
    const param = constraint ? `${spellParam(name)}(${constraint})` : spellParam(name, after);
    return count === "?" && isAlone ? `${param}?` : param;
  }

  const start = escapeUrlText(pieces[0] as string);
  return start + slots.map((slot) => spell(slot) + escapeUrlText(slot.after)).join("");
}
