// What `localeFallback` leaves on a context, out of the app's sight.

import type { Route } from "../routes/route.js";

export interface Aside {
  /** Runs before `notFound`, and may answer in its place. */
  onMiss(): Response | undefined;
  /** Links stay in this route's branch, although no route has matched. */
  landing?: Route | undefined;
  /** The path of that branch's home page, which stands in for the missing page in a switcher. */
  home?: string | undefined;
}

const ASIDE: unique symbol = Symbol();

export function asideOf(context: object): Aside | undefined {
  return (context as { [ASIDE]?: Aside })[ASIDE];
}

export function setAside(context: object, aside: Aside): void {
  (context as { [ASIDE]?: Aside })[ASIDE] = aside;
}
