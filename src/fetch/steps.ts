// What runs for each route: its pipelines, and then its handler.

import { quote, RouteError } from "../error.js";
import type { Outline, Table } from "../match/table.js";
import { isFunction } from "../routes/fields.js";
import type { Route } from "../routes/route.js";
import { suggest } from "../suggest.js";
import { chainOf, type Step } from "./chain.js";
import type { Middleware } from "./context.js";
import type { HandlerOptions } from "./options.js";

type Pipelines = Readonly<Record<string, readonly Middleware[]>>;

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

function handlerOf({ data, name, origin }: Route, handlers: ReadonlyMap<unknown, unknown>): Step {
  const handler = isFunction(data) ? data : handlers.get(name);
  if (handler) return handler as Step;
  const cure = name
    ? `Add ${quote(name)} to "handlers"`
    : 'Give it a name and add that to "handlers"';
  throw new RouteError(
    "bad-definition",
    `its "data" is ${quote(data)}, not a handler. ${cure}, or declare it as get(path, handler).`,
    origin,
  );
}

function checkAllUsed(routes: readonly Route[], handlers: ReadonlyMap<string, unknown>): void {
  const wanted = new Set(
    routes.flatMap(({ data, name }) => (isFunction(data) ? [] : (name ?? []))),
  );
  const unused = [...handlers.keys()].find((name) => !wanted.has(name));
  if (unused === undefined) return;
  const cause = routes.some(({ name }) => name === unused)
    ? "whose route has a handler of its own. Remove one."
    : `which names no route. ${suggest(unused, wanted)}`;
  throw new RouteError("bad-option", `"handlers" has ${quote(unused)}, ${cause}`);
}

/** Whether an image's names show that the handlers fit. Only to word a fault are all its routes decoded. */
function namesAgree(
  { names, suppliesData }: Outline,
  handlers: ReadonlyMap<unknown, unknown>,
): boolean {
  if (suppliesData && handlers.size === 0) return true;
  const served = names().filter((name) => handlers.has(name));
  return served.length === handlers.size && (suppliesData || served.length === names().length);
}

/** Checks the table without decoding more of an image than it must, and gives a function from a route to its step. */
export function createSteps(
  { outline, expansion }: Table,
  options: HandlerOptions,
): (route: Route) => Step {
  // Steps are made on first use, and must not see later changes to the caller's lists.
  const pipelines = Object.fromEntries(
    Object.entries(options.pipelines ?? {}).map(([name, list]) => [name, [...list]]),
  );
  const handlers = new Map(Object.entries(options.handlers ?? {}));
  const isSettled = !!outline && namesAgree(outline, handlers);
  const routes = outline ? outline.routes(!isSettled) : expansion().routes;
  if (!isSettled && handlers.size > 0) checkAllUsed(routes, handlers);
  for (const route of routes) {
    if (!outline?.suppliesData) handlerOf(route, handlers);
    middlewareOf(route, pipelines);
  }
  return (route) => chainOf(middlewareOf(route, pipelines), handlerOf(route, handlers));
}
