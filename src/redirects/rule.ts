// A redirect rule as a route's data. Images hold it, so fields may be added but never changed.

export interface Rule {
  readonly status: number;
  /** The destination. With params it is a list: text, a param's name, text, and so on. */
  readonly to: string | readonly string[];
  /** Its line, or its place in a list, counted from 1. */
  readonly line: number;
  /** What becomes of the request's query. By default it is passed on, unless the destination has its own. */
  readonly query?: "merge" | "drop";
  /** The text before the wildcard, which the router binds and a destination does not get. */
  readonly prefix?: string;
  /** The wildcard ends the source, and keeps a final slash that the router ignores. */
  readonly keepsSlash?: true;

  // What the platform asks of a request, and a pattern cannot say.
  readonly scheme?: string;
  /** The wildcard takes some text, or no empty segment. */
  readonly needs?: "text" | "segments";
  /** It does not match "/", although all its segments are optional. */
  readonly skipsRoot?: true;
}

export interface RuleRoute {
  readonly path: string;
  readonly host?: string;
  readonly data: Rule;
}
