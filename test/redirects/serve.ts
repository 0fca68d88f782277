import { createRouter } from "waytrie";
import { fromRedirects, redirectFor } from "waytrie/redirects";

/** Gives a function from a URL to its redirect. The routes go through JSON, as they would to a file. */
export function serveRules(source, options) {
  const imported = JSON.parse(JSON.stringify(fromRedirects(source, options)));
  const router = createRouter(imported.routes, imported.options);
  return (url) => redirectFor(router, url);
}
