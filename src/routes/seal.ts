import type { Route } from "./route.js";

/** The frozen route that users see, with exactly the documented keys. */
export function sealRoute(route: Route): Route {
  const { method, path, origin, name, host, data, attrs, pipelines, branch } = route;
  return Object.freeze({
    method,
    path,
    origin,
    name,
    host,
    data,
    attrs: Object.isFrozen(attrs) ? attrs : Object.freeze({ ...attrs }),
    pipelines: Object.isFrozen(pipelines) ? pipelines : Object.freeze([...pipelines]),
    branch,
  });
}
