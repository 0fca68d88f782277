import { RouteError, type RouteErrorCode } from "../error.js";

/** Where a piece of text stands in its pattern, so that an error can point at it. */
export interface Site {
  readonly pattern: string;
  readonly offset: number;
}

export function failAt(site: Site, index: number, code: RouteErrorCode, message: string): never {
  throw new RouteError(code, message, site.pattern, site.offset + index);
}
