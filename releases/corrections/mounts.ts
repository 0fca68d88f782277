// What `forward` tells the app behind it. Each correction is middleware around the release's mount.

import { apps } from "../programs/apps.ts";
import { request } from "./examples.ts";

const aroundMounts = (program, step, isDue = () => true) => ({
  ...program,
  routes: program.routes.map((route) =>
    route.inner && isDue(route) ? { ...route, around: [...(route.around ?? []), step] } : route,
  ),
});

/** The start of the request's path, up to the mount's wildcard. */
const prefixOf = ({ request, route }) =>
  new URL(request.url).pathname.split("/", route.path.split("/").length - 1).join("/");

/** Runs the inner app, and gives its response and what it noted. */
async function watch({ platform: [log] }, next) {
  const { length } = log;
  return { response: await next(), entries: log.slice(length) };
}

const prefixed = (link, prefix) =>
  link.replace(/^(\w+:\/\/[^/]+|)(\/(?=\?|$))?/, (_, origin) => origin + prefix);

async function prefixLinks(context, next) {
  const { response, entries } = await watch(context, next);
  const add = (link) => prefixed(link, prefixOf(context));
  for (const { links } of entries.filter((entry) => entry.links)) {
    const { path, url, alternatives } = links;
    Object.assign(links, { path: add(path), url: add(url), alternatives: alternatives.map(add) });
  }
  if (response.status === 308)
    response.headers.set("location", add(response.headers.get("location")));
  return response;
}

export const mountedLinks = {
  step: "Stop adding a mount's prefix to its links",
  releases: ["7f0d6b0"],
  kinds: [apps],
  example: {
    routes: [{ path: "/api", inner: "waytrie" }],
    questions: [request("/api/x"), request("/api/x/")],
  },
  program: (program) => aroundMounts(program, prefixLinks),
};

export const forwardedPrefix = {
  step: "Read a proxy's X-Forwarded-Prefix ahead of the mount",
  releases: ["7f0d6b0"],
  kinds: [apps],
  example: {
    routes: [{ path: "/api", inner: "other" }],
    questions: [request("/api/x", { "x-forwarded-prefix": "/forged" })],
  },
  program: (program) =>
    aroundMounts(program, async (context, next) => {
      const { response, entries } = await watch(context, next);
      for (const entry of entries) entry.prefix = prefixOf(context);
      return response;
    }),
};

function addSlash(context, next) {
  const { pathname, search } = new URL(context.request.url);
  if (pathname !== prefixOf(context)) return next();
  return new Response(null, { status: 308, headers: { location: `${pathname}/${search}` } });
}

export const mountSlash = {
  step: "Drop the slash from a mount that must answer without it",
  releases: ["7f0d6b0", "2c8317a"],
  kinds: [apps],
  example: {
    routes: [{ path: "/ui/", inner: "other" }],
    options: { trailingSlash: "redirect" },
    questions: [request("/ui")],
  },
  program: (program) =>
    program.options?.trailingSlash === "redirect"
      ? aroundMounts(program, addSlash, ({ path }) => path.endsWith("/"))
      : undefined,
};
