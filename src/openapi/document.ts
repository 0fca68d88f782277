// Reads the operations of a Swagger 2 or OpenAPI 3 document.

import { KEEP_TRAILING_SLASH, LITERAL } from "../engine/layout.js";
import { quote, RouteError } from "../error.js";
import { createParser } from "../pattern/parse.js";
import type { Segment } from "../pattern/segment.js";
import { checkFields, FUNCTION, isRecord } from "../routes/fields.js";
import { type Imported, importPart, type SkipOption } from "../routes/imported.js";
import type { RouteDefinition, RouterOptions } from "../routes/route.js";
import { DEFINITION } from "../routes/schema.js";
import { follow, type Part } from "./refs.js";
import { baseOf, patternOf } from "./template.js";

export interface OpenApiOptions extends SkipOption {
  /** Gives a route's data, from its operation as the document has it. */
  readonly data?: ((operation: Record<string, unknown>) => unknown) | undefined;
}

interface Operation {
  readonly route: RouteDefinition;
  readonly segments: readonly Segment[];
}

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

function checkDocument(document: unknown): asserts document is Part {
  if (!isRecord(document)) {
    throw new RouteError(
      "bad-definition",
      `The OpenAPI document is ${quote(document)}. Parse its JSON or YAML, and pass the object.`,
    );
  }
  const { paths, openapi, swagger } = document;
  if (paths == null ? !(openapi ?? swagger) : !isRecord(paths)) {
    throw new RouteError(
      "bad-definition",
      'The OpenAPI document has no object under "paths". Pass the whole document.',
    );
  }
}

function operationsIn(item: Part): [method: string, operation: unknown][] {
  const common = Object.entries(item).filter(([key]) => METHOD.test(key));
  return [...common, ...Object.entries(item.additionalOperations ?? {})];
}

function readOperations(document: Part, options: OpenApiOptions): Operation[] {
  const parse = createParser(KEEP_TRAILING_SLASH);
  const names = new Set<unknown>([""]);

  function read(template: string, method: string, value: unknown): Operation {
    const operation = follow(document, value);
    const path = patternOf(template);
    const { segments } = parse(path);
    checkFields({ method }, DEFINITION, "bad-definition", "it");
    const id = operation.operationId;
    const name = typeof id === "string" && !names.has(id) ? id : undefined;
    names.add(id);
    const data = options.data?.(operation);
    const route = { method, path, ...(name && { name }), attrs: { template } };
    return { route: data === undefined ? route : { ...route, data }, segments };
  }

  return Object.entries(document.paths ?? {}).flatMap(([template, value]) => {
    if (template.startsWith("x-")) return [];
    const item = importPart(`The path ${quote(template)}`, options, () =>
      follow(document, value ?? {}),
    );
    return operationsIn(item ?? {}).flatMap(([key, operation]) => {
      const method = key.toUpperCase();
      const where = `The operation ${quote(`${method} ${template}`)}`;
      return importPart(where, options, () => read(template, method, operation)) ?? [];
    });
  });
}

function shapeOf({ route, segments }: Operation): string {
  const parts = segments.map(({ kind, parts }) => [
    kind,
    ...parts.map((part) => (typeof part === "string" ? part.normalize() : 0)),
  ]);
  return JSON.stringify([route.method, parts]);
}

/** Sorts as the default priority would: text before params, and HEAD before GET. */
function rankOf({ route, segments }: Operation): string {
  const ranks = segments.map(({ kind, parts }) => {
    const text = kind === LITERAL ? "" : parts.filter((part) => typeof part === "string").join("");
    return String.fromCharCode(kind + 2, 0xffff - text.length);
  });
  return ranks.join("") + (route.method === "HEAD" ? "\0" : "\x01");
}

/** Gives the routes and options for `createRouter`. `document` is parsed JSON or YAML. */
export function fromOpenApi(document: object, options: OpenApiOptions = {}): Imported {
  checkFields(options, { onSkip: FUNCTION, data: FUNCTION }, "bad-option", "The options argument");
  checkDocument(document);
  let operations = readOperations(document, options);

  // Only declared priority lets "/pets/{id}" and "/pets/{name}" share a method.
  const hasTwins = new Set(operations.map(shapeOf)).size < operations.length;
  if (hasTwins) {
    operations = operations
      .map((operation) => ({ ...operation, rank: rankOf(operation) }))
      .sort((a, b) => +(a.rank > b.rank) - +(a.rank < b.rank));
  }
  const routes = operations.map(({ route }) => route);
  const hasSlashes = routes.some(({ path }) => /.\/$/s.test(path));
  const base = importPart("The first server", options, () => baseOf(document));
  const settings: RouterOptions = {
    // Where slashes count, the path "/" under the server "/v1" is "/v1/".
    ...(base && {
      base: hasSlashes && routes.some(({ path }) => path === "/") ? `${base}/` : base,
    }),
    ...(hasSlashes && { trailingSlash: "strict" }),
    ...(hasTwins && { priority: "declared" }),
  };
  return { routes, options: settings };
}
