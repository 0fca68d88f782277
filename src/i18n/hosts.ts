// Which hosts are a site's own.

import { type Site, sectionsOn } from "./site.js";

const LOCAL = /^(|(.+\.)?localhost|[\d.]+|\[.*\])$/;

export function isLocal(host: string | undefined): boolean {
  return LOCAL.test(host ?? "");
}

/**
 * Whether a visitor on this host may be sent to another: not from a preview or a developer's machine. `pattern` is
 * the one that it fits. Without an `origin`, any public name may be that of the branches without a host.
 */
export function mayLeave(
  site: Site,
  host: string | undefined,
  pattern: string | undefined,
): boolean {
  if (pattern !== undefined) return true;
  if (site.sections.size > 0 && sectionsOn(site, undefined).length === 0) return false;
  const { origin } = site.core;
  return origin ? host === origin.hostname : !isLocal(host);
}

/** A name that fits the pattern, for reading a URL as if it were on that host. */
export function nameFitting(pattern: string): string {
  return pattern
    .replace(/:\d+$/, "")
    .replace(/:\w+|\*/g, "x")
    .replace(/\.$/, ".x");
}
