// Gives each route of an image its data when it is first needed, so that loading takes no time for each.

import { RouteError } from "../error.js";
import type { Route } from "../routes/route.js";
import type { Stored } from "./records.js";

export interface LoadOptions {
  /** Called once for each route, when it is first needed. `undefined` keeps the stored data. */
  readonly data?: ((route: Route) => unknown) | undefined;
}

export function createRouteReader(stored: Stored, options: LoadOptions): (index: number) => Route {
  const data = options?.data;
  if (
    typeof options !== "object" ||
    !options ||
    Object.keys(options).some((key) => key !== "data") ||
    (data && typeof data !== "function")
  )
    throw new RouteError("bad-option", 'The only option is "data", a function.');
  /** `null` while the route's callback runs. */
  const routes = new Map<number, Route | null | undefined>();

  return (index) => {
    const known = routes.get(index);
    if (known) return known;
    const route = stored.route(index);
    if (known === null) {
      const message =
        'the "data" callback needs its own route. Use links and "routes" later, as in a handler.';
      throw new RouteError("bad-option", message, route.origin);
    }
    let finished: Route | undefined;
    routes.set(index, null);
    try {
      const supplied = data?.(route);
      finished = supplied === undefined ? route : Object.freeze({ ...route, data: supplied });
      return finished;
    } finally {
      routes.set(index, finished);
    }
  };
}
