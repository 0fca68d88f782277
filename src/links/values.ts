// Checks the values of a link, and writes its query and fragment.

import { quote, RouteError } from "../error.js";
import { encodeValue, type Value } from "../url/encode.js";

export type Values = Readonly<Record<string, Value | readonly Value[] | null | undefined>>;
export type Query = URLSearchParams | Readonly<Record<string, QueryValue | readonly QueryValue[]>>;
type QueryValue = Value | boolean | null | undefined;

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
