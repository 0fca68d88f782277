// Finds the redirect for a URL.

import type { Params } from "../engine/params.js";
import { quote, RouteError } from "../error.js";
import { fill, pathOf, restOf, withQuery } from "./location.js";
import { plainRulesOf } from "./plain.js";
import type { Rule } from "./rule.js";

export interface Redirect {
  /** A rewrite has a status of its own, such as 200. */
  status: number;
  location: string;
}

export interface RuleMatch {
  readonly route: { readonly data: unknown };
  readonly params: Params;
}

/** A router, or what `loadMatcher` gives. */
export interface RuleMatcher<Match extends RuleMatch = RuleMatch> {
  match(method: string, url: string): Match | null;
  matchAll(method: string, url: string): Match[];
}

function applies(rule: Rule, params: Params, url: string): boolean {
  if (rule.scheme && !url.toLowerCase().startsWith(`${rule.scheme}:`)) return false;
  if (rule.skipsRoot && pathOf(url).length <= 1) return false;
  if (!rule.needs) return true;
  const rest = restOf(Object.values(params).find(Array.isArray) as string[], rule);
  return rule.needs === "text" ? rest.join("/") !== "" : !rest.includes("");
}

/** `null` for a route that is no rule, and `undefined` for a rule that passes the request on to the next. */
export function redirectOf({ route, params }: RuleMatch, url: string): Redirect | null | undefined {
  const rule = route.data as Rule | undefined;
  if (rule?.to === undefined) return null;
  if (!applies(rule, params, url)) return undefined;
  const location = typeof rule.to === "string" ? rule.to : fill(rule.to, rule, params, url);
  if (location === undefined) return undefined;
  return {
    status: rule.status,
    location: url.includes("?") ? withQuery(location, rule, url) : location,
  };
}

/** The first match that answers the URL, and the only one that `redirectFor` heeds. */
export function answerOf<Match extends RuleMatch>(
  router: RuleMatcher<Match>,
  url: string,
): Match | undefined {
  const first = router.match("GET", url);
  if (!first) return undefined;
  return redirectOf(first, url) === undefined ? laterAnswerOf(router, url) : first;
}

/** For a URL whose best match passes it on. */
function laterAnswerOf<Match extends RuleMatch>(
  router: RuleMatcher<Match>,
  url: string,
): Match | undefined {
  return router.matchAll("GET", url).find((match) => redirectOf(match, url) !== undefined);
}

/** `url` is a path or an absolute URL. Only an absolute one can match a rule that has a host. */
export function redirectFor(router: RuleMatcher, url: string): Redirect | null {
  if (typeof url !== "string")
    throw new RouteError("bad-value", `The URL is ${quote(url)}. Pass text, such as request.url.`);
  const plain = plainRulesOf(router);
  if (!plain) return settle(router, router.match("GET", url), url);

  const { lookup, statuses, locations } = plain;
  const leaf = lookup.find("GET", url);
  if (leaf < 0) return null;
  if (statuses[leaf] !== 0 && !url.includes("?"))
    return { status: statuses[leaf], location: locations[leaf] };

  const first = lookup.resultOf(leaf, url);
  const rule = first.route.data as Rule | undefined;
  if (typeof rule?.to === "string" && !(rule.scheme || rule.needs || rule.skipsRoot)) {
    statuses[leaf] = rule.status;
    locations[leaf] = rule.to;
  }
  return settle(router, first, url);
}

function settle(router: RuleMatcher, first: RuleMatch | null, url: string): Redirect | null {
  const redirect = first && redirectOf(first, url);
  if (redirect !== undefined) return redirect;
  const later = laterAnswerOf(router, url);
  return (later && redirectOf(later, url)) ?? null;
}
