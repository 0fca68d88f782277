// What runs for each route: its pipelines, and then its handler.

import { quote, RouteError } from "../error.js";
import type { Table } from "../match/table.js";
import { isFunction } from "../routes/fields.js";
import type { Route } from "../routes/route.js";
import { suggest } from "../suggest.js";
import { chainOf, type Step } from "./chain.js";
import type { Handler, Middleware } from "./context.js";

export type Pipelines = Readonly<Record<string, readonly Middleware[]>>;

function middlewareOf({ pipelines: names, origin }: Route, pipelines: Pipelines): Middleware[] {
  return names.flatMap((name) => {
    if (Object.hasOwn(pipelines, name)) return pipelines[name];
    throw new RouteError(
      "unknown-pipeline",
      `no pipeline is named ${quote(name)}. ${suggest(name, Object.keys(pipelines))} Add it to "pipelines".`,
      origin,
    );
  });
}

function handlerOf({ data, origin }: Route): Handler {
  if (isFunction(data)) return data as Handler;
  throw new RouteError(
    "bad-definition",
    `its "data" is ${quote(data)}, not a handler. Declare it as get(path, handler).`,
    origin,
  );
}

/** Checks as much of the table as is decoded anyway, and gives a function from a route to its step. */
export function createSteps(
  { outline, expansion }: Table,
  given: Pipelines,
): (route: Route) => Step {
  // Steps are made on first use, and must not see later changes to the caller's lists.
  const pipelines = Object.fromEntries(
    Object.entries(given).map(([name, list]) => [name, [...list]]),
  );
  for (const route of outline ? outline.pipelineUsers() : expansion().routes) {
    if (!outline?.suppliesData) handlerOf(route);
    middlewareOf(route, pipelines);
  }
  return (route) => chainOf(middlewareOf(route, pipelines), handlerOf(route) as Step);
}
