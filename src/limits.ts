import { MAX_PARAMS, MAX_STATES } from "./engine/layout.js";
import { RouteError } from "./error.js";

/** What is counted, as the error words it, and how many there may be. */
const LIMITS = {
  "characters in a pattern": 16384,
  "segments in a pattern": 256,
  "params in a route": MAX_PARAMS,
  // The matcher keeps a bit for each of 15 params, 16 texts and the end, in one word.
  "params in a segment": 15,
  "optional segments": 8,
  "nested groups": 64,
  "automaton states": MAX_STATES,
  "steps to compile a constraint": 4_000_000,
  methods: 8000,
  "nested scopes": 64,
  "routes after expansion": 500_000,
  "characters in all patterns": 50_000_000,
  "trie nodes": 2_000_000,
  "bytes in the trie": 256 * 2 ** 20,
};

export function checkLimit(
  what: keyof typeof LIMITS,
  count: number,
  route?: string,
  position?: number,
): void {
  if (count > LIMITS[what]) {
    const message = `more than ${LIMITS[what]} ${what}. Simplify it or split it up.`;
    throw new RouteError(
      "limit-exceeded",
      route === undefined ? `The table has ${message}` : message,
      route,
      position,
    );
  }
}
