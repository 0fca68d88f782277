// Compiles an expression to a deterministic automaton, by way of a nondeterministic one.

import { AUTOMATON_ASCII, AUTOMATON_BOUNDS } from "../engine/layout.js";
import { checkLimit } from "../limits.js";
import { remember } from "../memo.js";
import type { Expression, Range } from "../pattern/constraint.js";

/** With `ranges` it moves to `next` on one of those characters, and without on none. */
interface State {
  readonly ranges?: readonly Range[];
  readonly next: number[];
}

const ACCEPT = 0;
/** What a state or a table cell costs, in steps, so that one limit bounds memory as well as time. */
const STATE_COST = 64;
const CELL_COST = 4;

/** Gives the states, with the start last. */
function buildStates(expression: Expression, spend: (steps: number) => void): State[] {
  const states: State[] = [{ next: [] }];
  const add = (next: number[], ranges?: readonly Range[]): number =>
    states.push({ next, ranges }) - 1;

  /** Adds states that match the expression and then go on to `next`; gives the first. */
  function build(expression: Expression, next: number): number {
    spend(STATE_COST);
    if ("ranges" in expression) return add([next], expression.ranges);
    if ("choices" in expression)
      return add(expression.choices.map((choice) => build(choice, next)));
    if ("sequence" in expression) {
      return expression.sequence.reduceRight((after, item) => build(item, after), next);
    }
    const { repeated, min, max } = expression;
    let first = next;
    if (max === Infinity) {
      first = add([next]);
      states[first].next.push(build(repeated, first));
    } else {
      for (let count = 0; count < max - min; count++) first = add([build(repeated, first), next]);
    }
    for (let count = 0; count < min; count++) first = build(repeated, first);
    return first;
  }

  add([build(expression, ACCEPT)]);
  return states;
}

/** Gives the automaton's bytes, as words. `route` is for errors. */
export function compileAutomaton(expression: Expression, route: string): Int32Array {
  let steps = 0;
  const spend = (more: number): void => {
    steps += more;
    checkLimit("steps to compile a constraint", steps, route);
  };
  const states = buildStates(expression, spend);

  // Characters between two neighbouring bounds are all treated alike: they form a class.
  const allRanges = [...new Set(states.map((state) => state.ranges ?? []))];
  const bounds = [...new Set([0, ...allRanges.flat(2)])].sort((a, b) => a - b);
  const classes = new Map(bounds.map((bound, index) => [bound, index]));

  const subsets: number[][] = [];
  const numbers = new Map<string, number>();
  /** The number of the deterministic state that stands for all that can be reached from these. */
  function numberOf(starts: number[]): number {
    const reached = new Set(starts);
    for (const state of reached) {
      if (!states[state].ranges) for (const next of states[state].next) reached.add(next);
    }
    spend(CELL_COST * (1 + reached.size));
    const subset = [...reached].filter((state) => state === ACCEPT || states[state].ranges);
    return remember(numbers, subset.sort((a, b) => a - b).join(), () => {
      checkLimit("automaton states", subsets.push(subset), route);
      return subsets.length - 1;
    });
  }
  numberOf([]);
  numberOf([states.length - 1]);

  const cells: number[] = [];
  for (const subset of subsets) {
    const moves = bounds.map((): number[] => []);
    for (const state of subset) {
      const { ranges = [], next } = states[state];
      for (const [start, end] of ranges) {
        for (let index = classes.get(start) as number; bounds[index] < end; index++) {
          spend(1);
          moves[index].push(next[0]);
        }
      }
    }
    cells.push(+(subset[0] === ACCEPT));
    for (const move of moves) cells.push(numberOf(move));
  }

  const rows = AUTOMATON_BOUNDS + bounds.length * 4;
  const words = new Int32Array(rows / 4 + Math.ceil(cells.length / 2));
  words.set([subsets.length, bounds.length]);
  const ascii = new Uint8Array(words.buffer, AUTOMATON_ASCII, 128);
  for (const [bound, index] of classes) ascii.fill(index, bound);
  words.set(bounds, AUTOMATON_BOUNDS / 4);
  new Uint16Array(words.buffer, rows).set(cells);
  return words;
}
