// Tables, and the requests that are made of them.

import { githubRoutes } from "../tables/github.ts";
import { localizedSite, VALUES } from "../tables/localized.ts";
import { repeated, smallApi, staticSite } from "../tables/made-up.ts";
import { cloudflareRoutes, stripeRoutes } from "../tables/sdks.ts";
import { plainOnly, type TableRoute } from "../tables/table.ts";

export interface Sample {
  method: string;
  url: string;
  /** The index of the route that must match, or -1. */
  route: number;
  params: Record<string, string>;
}

export interface Workload {
  routes: TableRoute[];
  samples: Sample[];
  /** Peers must cut the path out of the URL. */
  absolute?: boolean;
  /** Peers must decode params. */
  encoded?: boolean;
  /** Each URL is one string, used over and over. */
  reused?: boolean;
  /** How many middleware a whole app has. */
  middleware?: number;
}

/** Too many for a branch predictor to learn their order. */
const SAMPLES = 40_000;
const PLAIN = [
  "7",
  "42",
  "1347",
  "9001234",
  "octocat",
  "acme-corp",
  "hello-world",
  "a1b2c3d4e5f6a7b8",
];
const ESCAPED = ["hello world", "feature/login", "café", "ada@example.com", "東京", "50% off"];
const QUERY = `?${"utm_source=newsletter&utm_medium=email&page=2&sort=updated&".repeat(4)}`.slice(
  0,
  201,
);

type Pick = <Item>(items: readonly Item[]) => Item;

export function seededPicker(seed = 1): Pick {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** Routes picked at random. One param of each takes one of `values`, and the rest plain ones. */
export function hits(routes: TableRoute[], values = PLAIN): Workload {
  const pick = seededPicker();
  const indexes = [...routes.keys()].filter(
    (index) => values === PLAIN || routes[index].path.includes(":"),
  );
  const samples = Array.from({ length: SAMPLES }, (): Sample => {
    const route = pick(indexes);
    const params: Record<string, string> = {};
    const special = pick(routes[route].path.match(/:\w+/g) ?? [""]);
    const url = routes[route].path.replace(/:(\w+)/g, (param, name: string) => {
      params[name] = pick(param === special ? values : PLAIN);
      return encodeURIComponent(params[name]);
    });
    return { method: routes[route].method, url, route, params };
  });
  return { routes, samples };
}

/** Good URLs with one literal misspelt, at any depth, unless a param then takes it. */
function misses(routes: TableRoute[]): Workload {
  const pick = seededPicker();
  const anyRoute = new RegExp(
    `^(?:${routes.map(({ method, path }) => method + path.replace(/:\w+/g, "[^/]+")).join("|")})$`,
  );
  const samples = hits(routes).samples.flatMap(({ method, url, route }): Sample[] => {
    const segments = url.split("/");
    const literals = routes[route].path
      .split("/")
      .flatMap((text, index) => (/^\w/.test(text) ? index : []));
    if (literals.length === 0) return [];
    const index = pick(literals);
    const at = pick([...segments[index].split("").keys()]);
    segments[index] = `${segments[index].slice(0, at)}x${segments[index].slice(at + 1)}`;
    const missed = segments.join("/");
    return anyRoute.test(method + missed) ? [] : [{ method, url: missed, route: -1, params: {} }];
  });
  return { routes, samples };
}

function absolute(routes: TableRoute[], queries: string[]): Workload {
  const pick = seededPicker(2);
  const samples = hits(routes).samples.map((sample) => ({
    ...sample,
    url: `https://api.example.com${sample.url}${pick(queries)}`,
  }));
  return { routes, samples, absolute: true };
}

function localized(): Workload {
  const pick = seededPicker();
  const routes = localizedSite();
  const samples = Array.from({ length: SAMPLES }, (): Sample => {
    const route = pick([...routes.keys()]);
    const params: Record<string, string> = {};
    const url = routes[route].path.replace(/:(\w+)(\(.*?\))?/g, (_, name: string) => {
      params[name] = pick(VALUES[name]);
      return params[name];
    });
    return { method: "GET", url, route, params };
  });
  return { routes, samples };
}

export const github = (): TableRoute[] => plainOnly(githubRoutes());

export const WORKLOADS: Record<string, () => Workload> = {
  github: () => hits(github()),
  stripe: () => hits(plainOnly(stripeRoutes())),
  cloudflare: () => hits(plainOnly(cloudflareRoutes())),
  large: () => hits(repeated(github(), 10_000)),
  small: () => hits(smallApi()),
  static: () => hits(staticSite()),
  misses: () => misses(github()),
  absolute: () => absolute(github(), [QUERY]),
  worker: () => absolute(github(), ["", "", "", "?page=2", "?per_page=100&sort=updated"]),
  localized,
  encoded: () => ({ ...hits(github(), ESCAPED), encoded: true }),
  "static-reused": () => ({ ...hits(staticSite()), reused: true }),
};

/** For whole apps: each table with no middleware, and with two. */
export const APP_WORKLOADS: Record<string, () => Workload> = Object.fromEntries(
  ["github", "stripe", "small"].flatMap((name) => [
    [name, WORKLOADS[name]],
    [`${name}+2`, () => ({ ...WORKLOADS[name](), middleware: 2 })],
  ]),
);
