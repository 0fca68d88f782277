// Tables written for the benchmark.

import type { TableRoute } from "./table.ts";

const SMALL_API = `
  GET /health; GET /me; POST /sessions; DELETE /sessions/current; GET /search;
  GET /users; POST /users; GET /users/:id; PATCH /users/:id; DELETE /users/:id;
  GET /users/:id/posts; GET /users/:id/followers; PUT /users/:id/followers/:followerId;
  GET /posts; POST /posts; GET /posts/:id; PATCH /posts/:id; DELETE /posts/:id;
  GET /posts/:id/comments; POST /posts/:id/comments; GET /posts/:id/comments/:commentId;
  DELETE /posts/:id/comments/:commentId; GET /tags; GET /tags/:tag; GET /tags/:tag/posts`;

export function smallApi(): TableRoute[] {
  return SMALL_API.split(";").map((line) => {
    const [method, path] = line.trim().split(" ");
    return { method, path };
  });
}

export function staticSite(): TableRoute[] {
  const words = (text: string): string[] => text.split(" ");
  const topics = words("install configuration routing testing deployment security plugins faq");
  const pages = words("index.html overview.html getting-started.html examples.html reference.html");
  const paths = [
    "/",
    ...words("about pricing contact careers privacy terms favicon.ico robots.txt sitemap.xml").map(
      (page) => `/${page}`,
    ),
    ...words("docs guides").flatMap((section) =>
      topics.flatMap((topic) => [
        `/${section}/${topic}`,
        ...pages.map((page) => `/${section}/${topic}/${page}`),
      ]),
    ),
    ...words("2024 2025 2026").flatMap((year) =>
      topics.map((topic) => `/blog/${year}/notes-on-${topic}`),
    ),
    ...words("app vendor search theme print fonts").flatMap((name) => [
      `/assets/css/${name}.css`,
      `/assets/js/${name}.js`,
    ]),
    ...topics.map((topic) => `/images/${topic}.png`),
  ];
  return paths.map((path) => ({ method: "GET", path }));
}

/** The table again and again, each time under another prefix, until it has that many routes. */
export function repeated(routes: TableRoute[], size: number): TableRoute[] {
  return Array.from({ length: size }, (_, index) => {
    const { method, path } = routes[index % routes.length];
    return {
      method,
      path: `/v${Math.floor(index / routes.length) + 1}${path === "/" ? "" : path}`,
    };
  });
}

/** What wildcards are asked for. */
export const ASSETS = [
  "favicon.ico",
  "app.js",
  "css/site.css",
  "js/vendor.8f3a2c.js",
  "img/logo.svg",
  "img/team/ada.png",
  "fonts/inter/latin-400.woff2",
];
export const PAGES = [
  "pricing",
  "dashboard",
  "settings/profile",
  "guides/install",
  "projects/42/issues",
  "blog/2026/release-notes",
];
