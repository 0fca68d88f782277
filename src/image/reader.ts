// Decodes each route of an image when it is first needed, so that loading takes no time for each.

import { RouteError } from "../error.js";
import type { Table } from "../match/table.js";
import { type Expansion, sealRoute } from "../routes/expand.js";
import type { Attrs, Route } from "../routes/route.js";
import type { Contents } from "./container.js";
import type { RouteRecord, Summary } from "./records.js";

/** Gives a route's data, or `undefined` to keep what is stored. */
export type DataSource = (route: Route) => unknown;

function refuseCycle({ origin }: Route): never {
  throw new RouteError(
    "bad-option",
    'the "data" callback used the router in a way that needs this route, which has no data yet. Links and "routes" need every route, so use them later, as in the handler that the callback returns.',
    origin,
  );
}

export function createReader(
  { record }: Contents,
  summary: Summary,
  data: DataSource | undefined,
): Pick<Table, "route" | "stored" | "expansion" | "outline"> {
  const count = summary.routes;
  const bare: Route[] = new Array(count);
  const routes: Route[] = data ? new Array(count) : bare;
  const declarations: number[] = new Array(count);
  const shared = new Map<number, unknown>([[0, undefined]]);
  /** The routes whose `data` callback is running. */
  const waiting = new Set<Route>();
  let complete: Expansion | undefined;

  function valueAt(index: number): unknown {
    if (!shared.has(index)) shared.set(index, record(index));
    return shared.get(index);
  }

  function decodeRoute(index: number): Route {
    const [method, path, origin, name, host, branch, declaration, attrs, pipelines, stored] =
      record(1 + index) as RouteRecord;
    declarations[index] = declaration;
    return sealRoute({
      method,
      path,
      origin: origin ?? path,
      name: name ?? undefined,
      host: host ?? undefined,
      data: valueAt(stored),
      attrs: Object.freeze(valueAt(attrs) as Attrs),
      pipelines: Object.freeze(valueAt(pipelines) as string[]),
      branch: branch ?? undefined,
    });
  }

  function stored(index: number): Route {
    bare[index] ??= decodeRoute(index);
    return bare[index];
  }

  function withData(route: Route): Route {
    if (waiting.has(route)) refuseCycle(route);
    waiting.add(route);
    try {
      const supplied = data?.(route);
      return supplied === undefined ? route : sealRoute({ ...route, data: supplied });
    } finally {
      waiting.delete(route);
    }
  }

  function route(index: number): Route {
    routes[index] ??= withData(stored(index));
    return routes[index];
  }

  function expansion(): Expansion {
    for (const each of waiting) refuseCycle(each);
    complete ??= {
      routes: Object.freeze(Array.from(routes, (_, index) => route(index))),
      declarations,
    };
    return complete;
  }

  // An image that does not list them has to be read through.
  const samples = (everyName: boolean): Route[] =>
    Array.from((!everyName && summary.pipelineUsers) || bare.keys(), stored);
  return { route, stored, expansion, outline: { samples, suppliesData: !!data } };
}
