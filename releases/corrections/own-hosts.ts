// A route with a host of its own says nothing of its branch's host.

import { apps } from "../programs/apps.ts";
import { CART, request, siteOf, visitExample } from "./examples.ts";
import { hostOf, pageOf, withLateRouter, wrapped } from "./visitors.ts";

const ADMIN = { ...CART, host: "admin.s.test", pipelines: ["site"] };

/** The release takes the commonest host among a branch's routes, so these outnumber the others. */
const padding = (routes) =>
  [...routes, routes[0]].map((_, index) => ({
    ...routes[0],
    path: `/padding/of/page/${index}`,
    name: undefined,
    host: undefined,
  }));

const withPadding =
  (inner, { router, routerWith }) =>
  (context, next) => {
    const routerFor = () => (context.router === router ? routerWith() : context.router);
    return inner(withLateRouter(context, routerFor), next);
  };

/** An older image lists no branches, and one has no host there if any of its routes has none. */
const isKnown = ({ image, routes, site }) =>
  !image || (routes.some(({ host }) => !host) && !site.locales.some(({ host }) => host));

export const declaredBranches = {
  step: "Check misses where a route has its own host",
  releases: ["2c8317a"],
  kinds: [apps],
  example: {
    ...visitExample(request("/in-nl/nope")),
    site: siteOf(["en", { locale: "nl", path: "/in-nl" }]),
    routes: [ADMIN, { ...ADMIN, path: "/" }, { ...CART, pipelines: ["site"] }],
    before: ["localeFallback"],
    hasNotFound: true,
  },
  program(program) {
    const isDue = program.before?.includes("localeFallback") && program.routes.some((r) => r.host);
    if (!isDue || !isKnown(program)) return undefined;
    return wrapped({ ...program, padding }, { localeFallback: withPadding });
  },
};

/** The release is shown the route's branch as the site's first. */
const greetAsDefault =
  (inner, { router, routerWith, program }) =>
  (context, next) => {
    const { request, route } = context;
    const { page, local } = pageOf(router, route);
    const isBeside = ({ branch }) =>
      hostOf(program.site, branch) === hostOf(program.site, route.branch);
    const isFirst = route !== page[0] && route === page.find(isBeside);
    if (!isFirst || local.length < page.length || program.image) return inner(context, next);
    const isOwn = ({ branch }) => branch === route.branch;
    const own = routerWith({
      name: "first",
      transform: (routes) => routes.toSorted((a, b) => isOwn(b) - isOwn(a)),
    });
    const same = own.routes.find((each) =>
      ["method", "host", "path", "branch"].every((key) => each[key] === route[key]),
    );
    const alternatives = () => context.alternatives();
    return inner({ request, router: own, route: same, alternatives }, next);
  };

export const defaultByBranch = {
  step: "Expect redirects on a route's own host too",
  releases: ["7f0d6b0", "2c8317a"],
  kinds: [apps],
  example: {
    ...visitExample(request("https://admin.s.test/color/cart", { "accept-language": "en" })),
    routes: [ADMIN],
    site: siteOf([
      { locale: "en", path: "/en" },
      { locale: "nl", host: "two.s.test" },
    ]),
  },
  program: (program) => wrapped(program, { localeRedirect: greetAsDefault }, true),
};
