// Writes text and values into URLs so that they stay text.

import { quote, RouteError } from "../error.js";

export type Value = string | number | bigint;
export type Values = Readonly<Record<string, Value | readonly Value[] | null | undefined>>;
export type Query = URLSearchParams | Readonly<Record<string, QueryValue | readonly QueryValue[]>>;
type QueryValue = Value | boolean | null | undefined;

/** 1 for each ASCII character that `encodeURIComponent` leaves alone. */
const UNRESERVED = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[\w!'()*.~-]/.test(String.fromCharCode(code)),
);

export function isUnreserved(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || UNRESERVED[code] === 0) return false;
  }
  return true;
}

/** `encodeURIComponent`, which is slow to call, for only the text that needs it. */
export function encodeValue(text: string): string {
  return isUnreserved(text) ? text : encodeWellFormed(text);
}

function encodeWellFormed(text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    throw new RouteError(
      "bad-value",
      `${quote(text)} holds half a surrogate pair, which no URL can. Pass whole characters.`,
    );
  }
}

/** Keeps the characters that a path segment allows. */
export function encodeLiteral(text: string): string {
  return text.replace(/[^\w!$&'()*+,.:;=@~-]+/g, encodeWellFormed);
}

/** Escapes the matches in text that is otherwise passed on as it came. */
export function encodeOnly(unsafe: RegExp, text: string): string {
  return text.replace(unsafe, (run) => encodeURIComponent(run.replace(/\p{Cs}/gu, "\ufffd")));
}

/** The text of a value, which may be empty. `name` and `route` are for errors. */
export function textOf(value: unknown, name: string, route: string): string {
  if (typeof value === "string") return value;
  if (typeof value === "bigint" || Number.isFinite(value)) return `${value}`;
  return refuseValue(name, value, route, "Pass a string, a finite number or a bigint");
}

export function refuseValue(name: string, value: unknown, route: string, cure: string): never {
  throw new RouteError(
    "bad-value",
    `"${name}" is ${value === undefined ? "missing" : quote(value)}. ${cure}.`,
    route,
  );
}

export function formatSuffix(
  query: Query | undefined,
  fragment: string | undefined,
  route: string,
): string {
  const search = new URLSearchParams(query instanceof URLSearchParams ? query : "");
  if (query && !(query instanceof URLSearchParams)) {
    if (typeof query !== "object")
      refuseValue("query", query, route, "Pass an object or URLSearchParams");
    for (const [key, values] of Object.entries(query)) {
      for (const value of [values].flat()) {
        if (value != null)
          search.append(key, typeof value === "boolean" ? `${value}` : textOf(value, key, route));
      }
    }
  }
  const text = `${search}`;
  const hash = textOf(fragment ?? "", "fragment", route);
  return (text && `?${text}`) + (hash && `#${encodeValue(hash)}`);
}

/** Gives `null` where the values make no link. */
export function unlessUnbuildable<Result>(build: () => Result): Result | null {
  try {
    return build();
  } catch (error) {
    if (error instanceof RouteError) return null;
    throw error;
  }
}
