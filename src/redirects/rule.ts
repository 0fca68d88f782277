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
  /** A file at the URL goes before it, as before Netlify's rules without a "!". */
  readonly yields?: true;
  /** For a path or URL that starts so, neither it nor a later rule applies. That is how Netlify keeps a splat from looping. */
  readonly stopsAt?: string;

  // What the platform asks of a request, and a pattern cannot say.
  readonly scheme?: string;
  /** The wildcard takes some text, or no empty segment. */
  readonly needs?: "text" | "segments";
  /** It does not match "/", although all its segments are optional. */
  readonly skipsRoot?: true;
  /** A `RegExp` that the path must fit as it was sent. Its groups are the params "$1", "$2" and so on. */
  readonly regex?: string;
  readonly when?: readonly Condition[];
}

export interface Condition {
  /** A key of the query. Without one, the host is tested. */
  readonly key?: string;
  /** The text that the value must be. */
  readonly equals?: string;
  /** A `RegExp` that all of it must fit. Its named groups are params. */
  readonly regex?: string;
  /** The param that takes the value. */
  readonly binds?: string;
}

/** How an error names a rule, and a function that reads it. */
export type Unread = readonly [where: string, read: () => RuleRoute | RuleRoute[]];

/** Whether its pattern alone does not say where it applies. */
export function isConditional({ scheme, needs, skipsRoot, regex, when, stopsAt }: Rule): boolean {
  return !!(scheme || needs || skipsRoot || regex || when || stopsAt);
}

export interface RuleRoute {
  readonly path: string;
  readonly host?: string;
  readonly data: Rule;
}
