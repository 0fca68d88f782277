// Flattens definitions and scopes into routes, and runs extensions on them.

import { RouteError } from "../error.js";
import { checkLimit } from "../limits.js";
import { checkLeadingSlash } from "../pattern/parse.js";
import {
  ANY,
  checkFields,
  EXTENSIONS,
  type Field,
  type Fields,
  LIST,
  RECORD,
  STRING,
  TEXT,
  TEXTS,
} from "./fields.js";
import type { Definition, Extension, Route, Scope } from "./route.js";

/** Numbers a route's declaration. A symbol rides along in `{ ...route }` without being API. */
const DECLARATION: unique symbol = Symbol("declaration");

type Draft = Route & { readonly [DECLARATION]?: number };

/** Routes, each with the number of the declaration that it came from. */
export interface Expansion {
  readonly routes: readonly Route[];
  readonly declarations: readonly number[];
}

/** What a scope hands down. */
type Inherited = Pick<Route, "path" | "attrs" | "pipelines"> & Omit<Definition, "routes">;

function isMethod(value: unknown): boolean {
  return typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value);
}

const METHOD: Field = ['a method such as "GET"', isMethod];
const SHARED: Fields = {
  path: STRING,
  name: TEXT,
  host: TEXT,
  data: ANY,
  attrs: RECORD,
  pipelines: TEXTS,
  branches: TEXTS,
};
const DEFINITION: Fields = {
  ...SHARED,
  method: [
    `${METHOD[0]}, or a list of them`,
    (value) => (Array.isArray(value) ? value.length > 0 && value.every(isMethod) : isMethod(value)),
  ],
  routes: LIST,
  extensions: EXTENSIONS,
};
const ROUTE: Fields = { ...SHARED, method: METHOD, origin: STRING, branch: TEXT };

const TOP: Inherited = { path: "", attrs: Object.freeze({}), pipelines: Object.freeze([]) };

/** Puts a prefix before a pattern. The pattern "/" is the prefix itself. */
export function joinPaths(prefix: string, path: string): string {
  if (path === "/") return prefix || path;
  return (prefix.endsWith("/") ? prefix.slice(0, -1) : prefix) + path;
}

function inherit(outer: Inherited, inner: Definition): Inherited {
  const path = inner?.path ?? "/";
  checkFields(
    inner,
    DEFINITION,
    "bad-definition",
    "the definition",
    joinPaths(outer.path, String(path)),
  );
  checkLeadingSlash(path);
  if (!inner.routes && (inner.path === undefined || (inner as Partial<Scope>).extensions)) {
    const message =
      'a route needs a "path", and only a scope takes "extensions". Add "path" or "routes".';
    throw new RouteError("bad-definition", message, joinPaths(outer.path, path));
  }
  const { name, attrs, pipelines } = inner;
  return {
    path: joinPaths(outer.path, path),
    name: name && outer.name ? `${outer.name}.${name}` : (name ?? (inner.routes && outer.name)),
    method: inner.method ?? outer.method,
    host: inner.host ?? outer.host,
    data: inner.data === undefined ? outer.data : inner.data,
    attrs: attrs ? Object.freeze({ ...outer.attrs, ...attrs }) : outer.attrs,
    pipelines: pipelines ? Object.freeze([...outer.pipelines, ...pipelines]) : outer.pipelines,
    branches: inner.branches ?? outer.branches,
  };
}

function applyExtension(routes: readonly Draft[], extension: Extension): readonly Draft[] {
  const result = extension.transform(Object.freeze(routes.map((route) => Object.freeze(route))));
  const subject = `a route from the extension "${extension.name}"`;
  if (!Array.isArray(result)) {
    throw new RouteError(
      "bad-extension",
      `The extension "${extension.name}" gave no list. Return the routes from transform().`,
    );
  }
  checkLimit("routes after expansion", result.length);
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

export function expandDefinitions(
  definitions: readonly Definition[],
  extensions?: readonly Extension[],
): Expansion {
  let declarations = 0;
  let scopes = 0;

  function expandScope(scope: Scope, outer: Inherited, depth: number): readonly Draft[] {
    checkLimit("nested scopes", depth, outer.path);
    checkLimit("routes after expansion", scopes++);
    const drafts: Draft[] = [];
    for (const definition of scope.routes) {
      const inherited = inherit(outer, definition);
      if (definition.routes) {
        for (const draft of expandScope(definition, inherited, depth + 1)) drafts.push(draft);
      } else {
        const { method = "*", path, name, host, data, attrs, pipelines, branches } = inherited;
        const methods =
          typeof method === "string"
            ? [method.toUpperCase()]
            : new Set(method.map((each) => each.toUpperCase()));
        declarations++;
        for (const method of methods) {
          drafts.push({
            method,
            path,
            origin: path,
            name,
            host,
            data,
            attrs,
            pipelines,
            branch: undefined,
            branches,
            [DECLARATION]: declarations,
          });
        }
      }
      checkLimit("routes after expansion", Math.max(declarations, drafts.length));
    }
    return (scope.extensions ?? []).reduce(applyExtension, drafts);
  }

  if (!Array.isArray(definitions)) {
    throw new RouteError(
      "bad-definition",
      "The routes must be a list. Write createRouter([{ path }]).",
    );
  }
  const drafts = expandScope({ routes: definitions, extensions }, TOP, 0);

  // A route that an extension made from scratch is of one declaration with those of its origin.
  const invented = new Map<string, number>();
  return {
    routes: drafts.map((draft) => {
      if (draft.branches && !draft.branch) {
        throw new RouteError(
          "unknown-branch",
          'it names "branches", but there are none. Add the branches() or locales() extension.',
          draft.origin,
        );
      }
      return sealRoute(draft);
    }),
    declarations: drafts.map(({ origin, [DECLARATION]: declaration }) => {
      if (!declaration && !invented.has(origin)) invented.set(origin, ++declarations);
      return declaration ?? (invented.get(origin) as number);
    }),
  };
}
