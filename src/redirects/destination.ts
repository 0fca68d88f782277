// Reads a rule's destination, and makes sure that no param can choose its host.

import { quote } from "../error.js";
import { refusePart } from "../routes/imported.js";
import { encodeOnly } from "../url/encode.js";
import { canonicalHost } from "../url/origin.js";
import type { Rule } from "./rule.js";

const ORIGIN = /^(?:https?:)?\/\/([^/?#]*)/i;

function withAsciiHost(start: string, written: string): string {
  const authority = ORIGIN.exec(start)?.[1];
  if (authority === undefined) return start;
  const host = !authority.includes("\\") && canonicalHost(authority);
  if (!host) refusePart(`the destination ${quote(written)} has no valid host. Correct it.`);
  return /[^!-~]/.test(authority) ? start.replace(/[^/@:]*[^!-~][^/?#:]*/, host) : start;
}

/** `pieces` are text and the names of params by turns, as `split` gives them. */
export function destinationOf(
  pieces: readonly string[],
  written: string,
  mayBeRelative = false,
): Rule["to"] {
  const [start] = pieces;
  if (pieces.length > 1 && ORIGIN.exec(start)?.[0] === start) {
    refusePart(
      `a request could choose the host of ${quote(written)}. Put a "/" between the host and the param.`,
    );
  }
  // "docs/:page" can get no scheme or host from a param, but "docs:page" could.
  const isRelative =
    mayBeRelative &&
    (pieces.length > 1 ? /^[^:/?#]*[/?#]/ : /^[^:/?#]+([/?#]|$)|^[?#]/).test(start);
  if (!isRelative && start[0] !== "/" && !ORIGIN.test(start) && !/^(mailto|tel):/.test(start))
    refusePart(`the destination ${quote(written)} is no URL. Start it with "/" or "https://".`);
  const to = [withAsciiHost(start, written), ...pieces.slice(1)].map((piece, index) =>
    index % 2 ? piece : encodeOnly(/[^!-~]+|\\/g, piece),
  );
  return to.length > 1 ? to : to[0];
}

/** As on Netlify and Cloudflare, ":idx" is the param "id" and an "x", unless a param is named "idx". */
export function splitAtParams(destination: string, names: readonly string[]): string[] {
  if (names.length === 0) return [destination];
  const longestFirst = [...names].sort((a, b) => b.length - a.length);
  return destination.split(
    new RegExp(`:(${longestFirst.map((name) => name.replace(/\W/g, "\\$&")).join("|")})`),
  );
}
