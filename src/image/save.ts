import { trieOf } from "../engine/engine.js";
import { LAYOUT_VERSION } from "../engine/layout.js";
import { quote, RouteError } from "../error.js";
import { coreOf } from "../router.js";
import type { Router } from "../router-type.js";
import type { Route } from "../routes/route.js";
import { pack } from "./container.js";
import type { RouteRecord, Summary } from "./records.js";

/** Whether JSON gives the value back as it is. A key that holds `undefined` counts as absent. */
export function isJson(value: unknown, outer: readonly unknown[] = []): boolean {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value !== "object") return Number.isFinite(value);
  if (outer.includes(value) || Object.getOwnPropertySymbols(value).length > 0) return false;
  const inside = (item: unknown): boolean => isJson(item, [...outer, value]);
  if (Array.isArray(value))
    return Object.keys(value).length === value.length && value.every(inside);
  // Asked this way, a plain object from another realm counts too.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  return isPlain && Object.values(value).every((item) => item === undefined || inside(item));
}

function refuseAttrs({ attrs, origin }: Route): never {
  const key = Reflect.ownKeys(attrs).find((each) => !isJson({ [each]: attrs[each as string] }));
  throw new RouteError(
    "bad-image",
    `the attribute ${quote(key)} is not JSON, so no image can hold it. Make it JSON, or move it to "data" and supply that at load.`,
    origin,
  );
}

function pipelineUsersOf(routes: readonly Route[]): number[] {
  const seen = new Set<string>();
  return [...routes.keys()].filter((index) => {
    const known = seen.size;
    for (const name of routes[index].pipelines) seen.add(name);
    return index === 0 || seen.size > known;
  });
}

/** The router as bytes, for `loadRouter`. Data that is not JSON is left for the loader to supply. */
export function saveRouter(router: Router): Uint8Array<ArrayBuffer> {
  const { settings, rareMethods, engine, expansion } = coreOf(router).table;
  const { routes, declarations } = expansion();
  const shared: string[] = [];

  /** Stores each value once. Data has a store of its own, because attrs are frozen at load. */
  function createStore(): (value: unknown) => number {
    const known = new Map<unknown, number>();
    return (value) => {
      if (!known.has(value))
        known.set(value, isJson(value) ? routes.length + shared.push(JSON.stringify(value)) : 0);
      return known.get(value) as number;
    };
  }

  const [store, storeData] = [createStore(), createStore()];
  const records = routes.map((route, index): RouteRecord => {
    const { method, path, origin, name = null, host = null, branch = null } = route;
    const attrs = store(route.attrs) || refuseAttrs(route);
    return [
      method,
      path,
      origin === path ? null : origin,
      name,
      host,
      branch,
      declarations[index],
      attrs,
      store(route.pipelines),
      storeData(route.data),
    ];
  });
  const summary: Summary = {
    settings,
    rareMethods,
    routes: routes.length,
    pipelineUsers: pipelineUsersOf(routes),
  };
  return pack(LAYOUT_VERSION, trieOf(engine), [
    ...[summary, ...records].map((record) => JSON.stringify(record)),
    ...shared,
  ]);
}
