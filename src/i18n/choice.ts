// A visitor's own choice of locale, as a link carries it and a cookie keeps it.

import { suffixOf } from "../url/suffix.js";

/** The name of the query param and of the cookie. */
const KEY = "locale";
const COOKIE = /(?:^|;)\s*locale=([^;]*)/;

/** The last counts, because that is the one that a switcher has added. */
export function localeInQuery(url: string): string | undefined {
  if (!url.includes("?")) return undefined;
  return new URLSearchParams(suffixOf(url).split("#", 1)[0]).getAll(KEY).at(-1);
}

/** The link with this choice in place of its own, or with none. The rest of the query stays as it is. */
export function withLocale(href: string, locale: string | undefined): string {
  const [, start, query, hash] = /^([^?#]*)(\?[^#]*)?(.*)$/s.exec(href) as RegExpExecArray;
  const pairs = (query?.slice(1).split("&") ?? []).filter(
    (pair) => !new URLSearchParams(pair).has(KEY),
  );
  if (locale) pairs.push(`${KEY}=${encodeURIComponent(locale)}`);
  return start + (pairs.length > 0 ? `?${pairs.join("&")}` : "") + hash;
}

export function localeInCookie({ headers }: Request): string | undefined {
  const cookies = headers.get("cookie");
  return cookies ? COOKIE.exec(cookies)?.[1].replaceAll('"', "").trim() : undefined;
}

export function cookieFor(tag: string): string {
  return `${KEY}=${encodeURIComponent(tag)}; Path=/; Max-Age=31536000; SameSite=Lax`;
}
