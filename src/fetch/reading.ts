// Makes sure that a request's URL has one reading. Deno and workerd pass on what the client sent,
// and `new URL` may find another host or path in that than the matcher does.

import { DOUBTFUL_ORIGIN, DOUBTFUL_PATH, MAX_HOST_BYTES } from "../engine/layout.js";
import type { Lookup } from "../match/lookup.js";
import { canonicalHost } from "../url/origin.js";
import { withUrl } from "./requests.js";

/** A path that `new URL` changes: it drops or trims these characters, and resolves these segments. */
const RESPELLED = /^[^?#]*?(?:[\0- \\]|\/(?:\.|%2e){1,2}(?:[/?#]|$))/i;
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*?)(?::\d*)?(?:[/?#]|$)/i;

/** The last doubtful origin that proved sound, with its "/". A server mostly has one, such as its IP. */
let soundOrigin = "none";

/** `undefined` for a URL that is malformed, or whose host the matcher would take for none. */
function parse(text: string): URL | undefined {
  try {
    const url = new URL(text);
    const { username, password, hostname } = url;
    const isSound =
      !username && !password && hostname.length <= MAX_HOST_BYTES && !/^\.|\.\./.test(hostname);
    return isSound ? url : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The request itself if all parsers read its URL alike, or else a copy at the URL that `new URL`
 * makes of it. `undefined` calls for a 400. `doubts` are the matcher's.
 */
export function withOneReading(request: Request, doubts: number): Request | undefined {
  const text = request.url;
  const samePath = !(doubts & DOUBTFUL_PATH && RESPELLED.test(text));
  if (samePath && (!(doubts & DOUBTFUL_ORIGIN) || text.startsWith(soundOrigin))) return request;
  const url = parse(text);
  if (!url) return undefined;
  const [origin = "", host] = ORIGIN.exec(text) ?? [];
  const sameHost = host?.toLowerCase() === url.hostname && !RESPELLED.test(origin);
  if (sameHost && origin.endsWith("/")) soundOrigin = origin;
  return (sameHost && samePath) || url.href === text ? request : withUrl(request, url.href);
}

/**
 * Whether the Host header names a route of its own. "GET http://a.test/" can come with
 * "Host: admin.test", and code that reads the header would then serve a host whose pipelines never ran.
 */
export function hasTwoHosts({ method, url, headers }: Request, { match }: Lookup): boolean {
  const header = headers.get("host");
  if (!header || url.startsWith(`${header}/`, url.indexOf("//") + 2)) return false;
  const href = parse(url)?.href ?? url;
  const route = match(method, href, canonicalHost(header) || header)?.route;
  return route?.host !== undefined && route !== match(method, href)?.route;
}
