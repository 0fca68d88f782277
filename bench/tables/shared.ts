// The 12 routes and 7 URLs that the benchmarks of find-my-way, Hono and rou3 have in common.

import type { Sample } from "../match/samples.ts";
import type { TableRoute } from "./table.ts";

const PATHS =
  `/user /user/comments /user/avatar /user/lookup/username/:username /user/lookup/email/:address
  /event/:id /event/:id/comments /event/:id/comment /map/:location/events /status
  /very/deeply/nested/route/hello/there /static/*`.split(/\s+/);

export const SHARED_ROUTES: TableRoute[] = PATHS.map((path) => ({
  method: path.endsWith("/comment") ? "POST" : "GET",
  path,
}));

function request(path: string, params: Record<string, string> = {}): Sample {
  const route = PATHS.indexOf(path);
  const url = path.replace(/:\w+|\*/, () => Object.values(params)[0]);
  return { method: SHARED_ROUTES[route].method, url, route, params };
}

export const SHARED_REQUESTS: Sample[] = [
  request("/user"),
  request("/user/comments"),
  request("/user/lookup/username/:username", { username: "hey" }),
  request("/event/:id/comments", { id: "abcd1234" }),
  request("/event/:id/comment", { id: "abcd1234" }),
  request("/very/deeply/nested/route/hello/there"),
  request("/static/*", { "*": "index.html" }),
];
