// What a localizer makes of a request: the decisions of both middleware, and the same for pages that no route declares.

import { escapedSuffixOf } from "../links/alternatives.js";
import { fromOutside, mountOf } from "../links/mount.js";
import { type Matchable, scanHostOf, scanMatchable } from "../match/matchable.js";
import { resolve } from "../match/resolve.js";
import type { Attrs } from "../routes/route.js";
import { greet, type Verdict } from "./greet.js";
import { type Miss, mend, redirectWithin, standpointOf } from "./mend.js";
import type { LocaleOptions } from "./options.js";
import {
  declaredPathOf,
  matchAny,
  type Reading,
  readFound,
  readMiss,
  standInFor,
  visitOf,
} from "./reading.js";
import { defaultOn, type Place, placesOf, type Site } from "./site.js";
import { isPrefixed, lastSegmentsOf, undeclaredHrefs } from "./undeclared.js";

export interface LocalizedVisit {
  /** Its `Location` is absolute, and its headers can be changed. */
  readonly redirect: Response | undefined;
  /** Those of the visitor's branch, also where no route matches. */
  readonly attrs: Attrs;
  /** The URL as it was declared, with its query. */
  readonly path: string;
  /** The `Vary` and `Set-Cookie` that the response needs. */
  readonly headers: Headers;
}

interface Outcome {
  readonly verdict?: Verdict | undefined;
  readonly reading?: Reading;
  readonly attrs?: Attrs | undefined;
}

/** "/robots.txt" or "/app.js" is the same in every language. */
const FILE =
  /^\/\.well-known\/|\.(avif|css|csv|gif|ico|jpe?g|json|map|m?js|mp[34]|pdf|png|svg|txt|wasm|webm|webmanifest|webp|woff2?|xml|zip)$/i;

function greetAt(
  site: Site,
  request: Request,
  reading: Reading,
  standIn: string | undefined,
  options: LocaleOptions,
): Verdict {
  const { url, method } = request;
  const host = (): string => standIn ?? scanHostOf(site.core.table.engine, url);
  const hrefOf: Parameters<typeof greet>[0]["hrefOf"] = (variant) =>
    visitOf(site, url, reading, host(), { ...options, method }).hrefOf(variant);
  return greet({ site, request, own: reading.current, standIn, hrefOf }, options);
}

function decideUndeclared(
  miss: Miss,
  place: Place,
  reading: Reading,
  options: LocaleOptions,
): Verdict | undefined {
  const { site, request, url } = miss;
  const { current, params, rest = "" } = reading;
  if ((request.method !== "GET" && request.method !== "HEAD") || FILE.test(rest)) return undefined;
  const prefix = url.segments.slice(site.base.length);
  const isSpelled = place.section?.prefix.every(
    ({ params, parts }, index) =>
      params.length > 0 || !site.core.table.settings.caseSensitive || prefix[index] === parts[0],
  );
  // The path of "/nl//admin" is "/admin", which a guard on the request's own URL would not expect.
  if (isSpelled && !place.name && place.rest[0] !== "")
    return greetAt(site, request, reading, miss.isStranger ? url.host : undefined, options);
  const from = standpointOf(miss, current.page, params);
  return redirectWithin(
    miss,
    place,
    current.page,
    from,
    undeclaredHrefs(site, from, rest),
    options,
  );
}

function decideMiss(miss: Miss, options: LocaleOptions): Outcome {
  const { site, request, url } = miss;
  const places = site.sections.size > 0 ? placesOf(site, url) : [];
  if (places.length === 0) return {};
  const reading = readMiss(site, request.url, url, places, request.method);
  const place = places.find(isPrefixed) as Place;
  const verdict = reading.rest
    ? decideUndeclared(miss, place, reading, options)
    : mend(miss, places, options);
  return { verdict, reading, attrs: (place.section ?? defaultOn(site, url.host))?.attrs };
}

function decide(site: Site, request: Request, options: LocaleOptions, standIn?: string): Outcome {
  const { method, url: text } = request;
  const { table, lookup } = site.core;
  const found = lookup.match(method, text, standIn);
  if (found) {
    const reading = readFound(site, found);
    return { verdict: greetAt(site, request, reading, standIn, options), reading };
  }
  const decision = resolve(table, lookup, method, text, standIn);
  if (decision.status === 400 || decision.status === 414) return {};
  const url = scanMatchable(table.engine, text, standIn) as Matchable;
  const other = matchAny(
    site,
    method,
    decision.status === 308 ? decision.location : text,
    url.host,
  );
  if (other) {
    const verdict: Verdict | undefined =
      decision.status === 308 ? { redirect: [308, decision.location], headers: [] } : undefined;
    return { verdict, reading: readFound(site, other) };
  }
  const stranger = !standIn && standInFor(site, url.host);
  return stranger
    ? decide(site, request, options, stranger)
    : decideMiss({ site, request, url, isStranger: !!standIn }, options);
}

/** A page that is translated by hand has its own locale, and any other route outside the branches is in the default. */
function attrsOf(site: Site, url: string, reading: Reading | undefined): Attrs {
  const { route, tag } = reading?.current ?? {};
  const own = site.sections.get(route?.branch as string)?.attrs ?? (tag ? route?.attrs : undefined);
  return own ?? defaultOn(site, scanHostOf(site.core.table.engine, url))?.attrs ?? {};
}

export function visit(site: Site, request: Request, options: LocaleOptions): LocalizedVisit {
  const { url } = request;
  const { verdict, reading, attrs = attrsOf(site, url, reading) } = decide(site, request, options);
  const headers = new Headers();
  for (const [name, value] of verdict?.headers ?? []) headers.append(name, value);
  let redirect: Response | undefined;
  if (verdict?.redirect) {
    const [status, location] = verdict.redirect;
    redirect = new Response(null, { status, headers: new Headers(headers) });
    redirect.headers.set("location", new URL(fromOutside(location, mountOf(request)), url).href);
  }
  const path = reading ? declaredPathOf(site, reading, url) : lastSegmentsOf(url, Infinity);
  return { redirect, attrs, path: path + escapedSuffixOf(url), headers };
}
