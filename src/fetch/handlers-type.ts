// The handlers that a router needs, by the names of its routes.

import type { ParamsOf } from "../pattern/infer.js";
import type { Known, NameOf, Router } from "../router-type.js";
import type { RouteType, ShapeOf } from "../routes/infer.js";
import type { AppTypes, NoTypes } from "./app.js";
import type { UpgradingHandler } from "./context.js";

type RoutesIn<Served> = Served extends Router<infer Routes> ? Known<Routes> : never;

/** Leaves out those whose `data` is their handler. */
type Unserved<Routes extends RouteType> = Routes extends unknown
  ? [Routes["data"]] extends [undefined]
    ? Routes
    : [Routes["data"]] extends [(context: never) => unknown]
      ? never
      : Routes
  : never;

/** Routes that share a name share a handler, so there its params are a union. */
type ParamsByName<Routes extends RouteType> = {
  [Each in Routes as NameOf<Each["name"]>]: Each extends unknown
    ? ParamsOf<ShapeOf<Each>, Each["host"]>
    : never;
};

/** A handler for each name, with that route's params and links that are checked against the router. */
export type Handlers<Served extends Router = Router, in App extends AppTypes = NoTypes> = {
  readonly [Name in keyof ParamsByName<Unserved<RoutesIn<Served>>>]: UpgradingHandler<
    ParamsByName<Unserved<RoutesIn<Served>>>[Name],
    App & { router: Served }
  >;
};
