// Checks the plain objects that users hand us, key by key.

import { quote, RouteError, type RouteErrorCode } from "../error.js";
import { suggest } from "../suggest.js";

/** What a value must be, as an error words it, and the test for it. */
export type Field = readonly [expected: string, test: (value: unknown) => boolean];
export type Fields = Readonly<Record<string, Field>>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function isText(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

export const ANY: Field = ["anything", () => true];
export const STRING: Field = ["a string", (value) => typeof value === "string"];
export const TEXT: Field = ["a string that is not empty", isText];
export const TEXTS: Field = [
  "a list of strings",
  (value) => Array.isArray(value) && value.every(isText),
];
export const BOOLEAN: Field = ["true or false", (value) => typeof value === "boolean"];
export const FUNCTION: Field = ["a function", isFunction];
export const RECORD: Field = ["an object", isRecord];
export const LIST: Field = ["a list", Array.isArray];
export const BASE: Field = [
  'a path without params, such as "/shop"',
  (value) => typeof value === "string" && /^(\/(\\.|[^\\:*])*)?$/s.test(value),
];
export const EXTENSIONS: Field = [
  "a list of { name, transform }",
  (value) => Array.isArray(value) && value.every((each) => typeof each?.transform === "function"),
];

/** Refuses an unknown key or a value of the wrong kind. `undefined` counts as left out. */
export function checkFields(
  object: unknown,
  fields: Fields,
  code: RouteErrorCode,
  subject: string,
  route?: string,
): void {
  if (!isRecord(object))
    throw new RouteError(code, `${subject} must be an object, not ${quote(object)}.`, route);
  for (const key in object) {
    if (!Object.hasOwn(fields, key)) {
      throw new RouteError(
        code,
        `${subject} has an unknown key ${quote(key)}. ${suggest(key, Object.keys(fields))}`,
        route,
      );
    }
    const value = object[key];
    if (value !== undefined && !fields[key][1](value)) {
      throw new RouteError(
        code,
        `${subject} has ${quote(value)} for "${key}". It must be ${fields[key][0]}.`,
        route,
      );
    }
  }
}
