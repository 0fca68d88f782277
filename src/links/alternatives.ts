// The other spellings of the page that a URL leads to.

import type { Params } from "../engine/params.js";
import type { Lookup } from "../match/lookup.js";
import { type Matchable, scanMatchable } from "../match/matchable.js";
import type { Table } from "../match/table.js";
import type { Attrs, Route } from "../routes/route.js";
import { encodeOnly } from "../url/encode.js";
import type { Base } from "../url/origin.js";
import { suffixOf } from "../url/suffix.js";
import type { Choice, Directory, Variant } from "./directory.js";
import { unlessUnbuildable, type Values } from "./values.js";

export interface Alternative<Data = unknown> {
  /** Absolute only if the alternative lives on another host. */
  href: string;
  current: boolean;
  attrs: Attrs;
  route: Route<Data>;
}

export interface AlternativesOptions<Data = unknown> {
  /** @default "GET" */
  readonly method?: string | undefined;
  readonly host?: string | null | undefined;
  /** Gives an alternative its own params, such as a translated slug. `null` leaves it out. */
  params?(route: Route<Data>, params: Params): Values | null;
}

export interface LocalizeOptions<Data = unknown> extends AlternativesOptions<Data>, Choice {}

export interface Alternatives {
  visit(url: string, options: AlternativesOptions): Visit | undefined;
  alternatives(url: string, options?: AlternativesOptions): Alternative[];
  localize(url: string, options: LocalizeOptions): string | null;
}

/** The page that a URL leads to. */
export interface Visit {
  readonly current: Variant;
  /** `null` if no URL leads to that variant with these params. */
  hrefOf(variant: Variant): string | null;
}

/** Where the visitor is, less the prefix by which a host such as "fr." was matched. */
function baseOf(
  url: string,
  givenHost: string | null | undefined,
  hostname: string,
  { host }: Route,
): Base {
  const prefixLabels = host?.endsWith(".") ? host.split(".").length - 1 : 0;
  const port = /^(?:\w+:\/\/)?[^/?#]*:(\d+)(?:[/?#]|$)/.exec(givenHost || url)?.[1] ?? "";
  return {
    protocol: /^http:/i.test(url) ? "http:" : "https:",
    hostname: hostname.split(".").slice(prefixLabels).join("."),
    port: +port < 65536 ? port : "",
  };
}

export function createAlternatives(
  table: Table,
  lookup: Lookup,
  getDirectory: () => Directory,
  origin: URL | undefined,
): Alternatives {
  function visit(url: string, options: AlternativesOptions): Visit | undefined {
    const { method = "GET", host: givenHost } = options;
    const found = lookup.match(method, url, givenHost);
    if (!found) return undefined;
    const { byRoute } = getDirectory();
    const { route, params } = found;
    const current = byRoute.get(route) as Variant;
    const { host } = scanMatchable(table.engine, url, givenHost) as Matchable;
    const suffix = encodeOnly(/[^ -~\xa0-\uffff]+/g, suffixOf(url));

    /** The origin of the variant's link, or "" if a path is all that it needs or can have. */
    function originOf(variant: Variant, values: Values): string {
      if (!variant.origin) return (route.host && origin?.origin) || "";
      const sameHost =
        variant.route.host === route.host && (values === params || !/:\D/.test(route.host ?? ""));
      if (sameHost) return "";
      return variant.origin(
        values,
        origin ?? (host ? baseOf(url, givenHost, host, route) : undefined),
      );
    }

    function buildHref(variant: Variant, values: Values): string | null {
      const path = variant.path(values);
      const start = originOf(variant, values);
      const there = start
        ? new URL(start).hostname
        : variant.origin || !route.host
          ? host
          : undefined;
      // "/products/nieuw" has no Dutch twin if "/producten/nieuw" is a page of its own.
      const landed = lookup.match(method, path, there);
      const twin = landed && byRoute.get(landed.route);
      if (twin?.page !== current.page || (twin !== variant && twin.path(values) !== path))
        return null;
      return (there === host ? "" : start) + path + suffix;
    }

    function hrefOf(variant: Variant): string | null {
      const values = options.params
        ? options.params(variant.route, JSON.parse(JSON.stringify(params)))
        : params;
      return values ? unlessUnbuildable(() => buildHref(variant, values)) : null;
    }
    return { current, hrefOf };
  }

  return {
    visit,
    alternatives(url, options = {}) {
      const visited = visit(url, options);
      const alternatives: Alternative[] = [];
      for (const variant of visited?.current.page ?? []) {
        const href = visited?.hrefOf(variant);
        const { route } = variant;
        if (href)
          alternatives.push({
            href,
            current: variant === visited?.current,
            attrs: route.attrs,
            route,
          });
      }
      return alternatives;
    },
    localize(url, options = {}) {
      const visited = visit(url, options);
      const variant = getDirectory().choose(visited?.current.page ?? [], options);
      return visited && variant ? visited.hrefOf(variant) : null;
    },
  };
}
