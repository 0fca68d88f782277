// Makes sure that a request's URL has one reading. Deno and workerd pass on what the client sent,
// and `new URL` may find another host or path in that than the matcher does.

import { MAX_HOST_BYTES } from "../engine/layout.js";
import type { Lookup } from "../match/lookup.js";
import { canonicalHost } from "../url/origin.js";
import { withUrl } from "./requests.js";

/** A path that `new URL` changes: it drops or trims these characters, and resolves these segments. */
const RESPELLED = /^[^?#]*?(?:[\0- \\]|\/(?:\.|%2e){1,2}(?:[/?#]|$))/i;
/** An origin that every parser reads as it is written: no escapes, userinfo, IP address or punycode. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z](?:[a-z\d]|-(?!-)|\.(?=[a-z])){0,252}(?::\d{1,4})?\//;
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*?)(?::\d*)?(?:[/?#]|$)/i;

/** The last origin that proved sound, with its "/". A server mostly has just one. */
let soundOrigin = "none";

function hasSoundOrigin(url: string): boolean {
  // A tenth of a request quicker than `startsWith`, which V8 runs as a loop.
  if (url.indexOf(soundOrigin) === 0) return true;
  const origin = PLAIN_ORIGIN.exec(url)?.[0];
  soundOrigin = origin ?? soundOrigin;
  return origin !== undefined;
}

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
 * makes of it. `undefined` calls for a 400. `isUnusual` is what the matcher says of the path.
 */
export function withOneReading(
  request: Request,
  text: string,
  isUnusual: boolean,
): Request | undefined {
  const samePath = !(isUnusual && RESPELLED.test(text));
  if (samePath && hasSoundOrigin(text)) return request;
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
