// Turns OpenAPI's path templates and server URLs into patterns.

import { quote } from "../error.js";
import { checkLimit } from "../limits.js";
import { escapeUrlText, spellParam, spellWildcard } from "../pattern/escape.js";
import { isRecord } from "../routes/fields.js";
import { refusePart } from "../routes/imported.js";
import type { Part } from "./refs.js";

const PARAM = /\{([^{}]*)\}/;

function paramOf(name: string, before: string, after: string): string {
  // Amazon's API Gateway writes "{proxy+}" for the rest of the path.
  if (/.\+$/.test(name) && before.endsWith("/") && after === "")
    return spellWildcard(name.slice(0, -1), true);
  if (/^$|"|^\+|=.*\*/.test(name))
    refusePart(`${quote(`{${name}}`)} is no param of OpenAPI. Write a name between the braces.`);
  return spellParam(name, after);
}

export function patternOf(template: string): string {
  checkLimit("characters in a pattern", template.length, template);
  const pieces = template.split(PARAM);
  const names = new Set(pieces.filter((_, index) => index % 2));
  // A route binds a name once, so in "/{id}/{id}" the second is "id_2".
  for (let index = 1, seen = new Set<string>(); index < pieces.length; index += 2) {
    const name = pieces[index];
    if (seen.has(name))
      for (let count = 2; names.has(pieces[index]); count++) pieces[index] = `${name}_${count}`;
    seen.add(name);
    names.add(pieces[index]);
  }
  return pieces
    .map((piece, index) => {
      if (index % 2) return paramOf(piece, pieces[index - 1], pieces[index + 1]);
      if (/[{}]/.test(piece)) refusePart('its braces do not pair up. Write a param as "{name}".');
      return escapeUrlText(piece);
    })
    .join("");
}

function firstServerUrl({ basePath, servers }: Part): string {
  const server: unknown = Array.isArray(servers) && servers[0];
  if (!isRecord(server)) return typeof basePath === "string" ? basePath : "";
  const variables = (server.variables ?? {}) as Record<string, { default?: unknown } | undefined>;
  return `${server.url ?? ""}`.replace(
    /\{([^{}]*)\}/g,
    (whole, name: string) => `${variables[name]?.default ?? whole}`,
  );
}

/** The path of the first server without a final slash, or "". */
export function baseOf(document: Part): string {
  const url = firstServerUrl(document);
  // "{server}/v1" and "api.example.com/v1" start with a host too.
  const path = url.replace(/^(?:[^/]*\/\/[^/]*|\{[^}]*\}[^/]*|[^/]*[.:][^/]*)|[?#].*/gs, "");
  if (path.includes("{")) {
    refusePart(
      `the path of its URL ${quote(url)} has a variable without a default. Give the variable one.`,
    );
  }
  const segments = path.split("/").filter((segment) => segment !== "");
  return segments.map((segment) => `/${escapeUrlText(segment)}`).join("");
}
