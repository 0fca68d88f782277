// Runs an extension and checks what it gives.

import { RouteError } from "../error.js";
import { checkLimit } from "../limits.js";
import { checkFields } from "./fields.js";
import type { Extension, Route } from "./route.js";
import { ROUTE } from "./schema.js";

/** Joined paths take no memory until they are read, so this comes before anything reads them. */
export function checkSize(routes: readonly Route[]): void {
  checkLimit("routes after expansion", routes.length);
  checkLimit(
    "characters in all patterns",
    routes.reduce((sum, { path }) => sum + path.length, 0),
  );
}

export function applyExtension(routes: readonly Route[], extension: Extension): readonly Route[] {
  checkSize(routes);
  const result = extension.transform(Object.freeze(routes.map((route) => Object.freeze(route))));
  const subject = `a route from the extension "${extension.name}"`;
  if (!Array.isArray(result)) {
    throw new RouteError(
      "bad-extension",
      `The extension "${extension.name}" gave no list. Return the routes from transform().`,
    );
  }
  for (const route of result as readonly Route[]) {
    checkFields(route, ROUTE, "bad-extension", subject, route?.origin);
    if (!(route.method && route.path && route.origin && route.attrs && route.pipelines)) {
      throw new RouteError(
        "bad-extension",
        `${subject} lacks fields. Make it with { ...route, path }.`,
        route.origin,
      );
    }
  }
  return result;
}
