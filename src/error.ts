export type RouteErrorCode =
  // Patterns
  | "no-leading-slash"
  | "nameless-param"
  | "repeated-param"
  | "reserved-param"
  | "adjacent-params"
  | "two-wildcards"
  | "bad-wildcard"
  | "empty-segment"
  | "dot-segment"
  | "brace-param"
  | "query-in-pattern"
  | "bad-escape"
  | "bad-constraint"
  | "bad-host"
  // Tables
  | "bad-definition"
  | "bad-option"
  | "bad-extension"
  | "duplicate-route"
  | "duplicate-name"
  | "limit-exceeded"
  // Links
  | "unknown-target"
  | "unknown-branch"
  | "bad-value"
  | "no-origin"
  // Other entries
  | "bad-branch"
  | "bad-locale"
  | "bad-translation"
  | "missing-attribute"
  | "bad-catalog"
  | "unknown-pipeline"
  | "bad-image";

/** Every fault in routes, links, catalogs and images. The message names the cause and the cure. */
export class RouteError extends Error {
  override readonly name = "RouteError";
  /** Stable between releases, as the wording is not. */
  declare readonly code: RouteErrorCode;
  /** The pattern at fault. */
  declare readonly route: string | undefined;
  /** The index in `route` at which the fault starts. */
  declare readonly position: number | undefined;

  constructor(code: RouteErrorCode, message: string, route?: string, position?: number) {
    const at = position === undefined ? "" : ` at position ${position}`;
    super(route === undefined ? message : `Route ${quote(route)}${at}: ${message}`);
    this.code = code;
    this.route = route;
    this.position = position;
  }
}

/** Text that cannot move a cursor or start a line. */
export function printable(text: string): string {
  return text.replace(/[^ -~\xa0-\uffff]/g, encodeURIComponent);
}

/** Shows a value in a message: on one line, and cut short if it is long. */
export function quote(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (Object(value) === value) return Array.isArray(value) ? "a list" : "an object";
  if (typeof value !== "string") return String(value);
  const text = value.length > 200 ? `${value.slice(0, 200)}…` : value;
  return `"${printable(text)}"`;
}
