// Finds redirects that loop, or that lead to another redirect.

import { answerOf, redirectOf } from "../redirects/redirect.js";
import type { Router } from "../router-type.js";
import type { Route } from "../routes/route.js";
import type { Forms } from "./forms.js";
import { labelOf, ruleOf } from "./label.js";

/** Browsers give up here. */
const MAX_HOPS = 20;
/** Stands for the site's own host, which a list does not name. */
const SITE = "https://site.invalid";

interface Hop {
  readonly route: Route;
  readonly target: URL;
}

/** On another site's host, only a rule for that host is ours. */
function hopFrom(router: Router, url: URL, home: string): Hop | undefined {
  const match = answerOf(router, url.href);
  const redirect = match && redirectOf(match, url.href);
  if (!redirect || redirect.status < 300 || redirect.status > 399) return undefined;
  if (url.host !== home && !match.route.host) return undefined;
  return { route: match.route, target: new URL(redirect.location, url) };
}

function findingFor(router: Router, route: Route, start: URL): string | undefined {
  const hops: Hop[] = [];
  for (let url = start; hops.length < MAX_HOPS; ) {
    const hop = hopFrom(router, url, start.host);
    if (!hop) break;
    hops.push(hop);
    url = hop.target;
  }
  if (hops[0]?.route !== route || hops.length < 2) return undefined;
  const others = [...new Set(hops.map((hop) => hop.route))].slice(1).map(labelOf).join(", ");
  if (hops.length === MAX_HOPS)
    return `${labelOf(route)} loops${others && `, through ${others}`}. Change its source or destination.`;
  const end = hops[hops.length - 1].target.href.replace(SITE, "");
  return `${labelOf(route)} leads to another redirect, ${others || "its own"}. Send ${start.pathname} straight to ${end}.`;
}

function checkRule(router: Router, forms: Forms, route: Route): string | undefined {
  let tried = 0;
  // A wildcard's first two forms are the one without a value and the one with.
  for (const form of forms.all(route)) {
    const url = forms.sample(route, form);
    const finding = url && findingFor(router, route, new URL(url, SITE));
    if (finding || ++tried === 2) return finding;
  }
  return undefined;
}

export function checkRedirects(router: Router, forms: Forms): string[] {
  return router.routes.flatMap((route) => (ruleOf(route) && checkRule(router, forms, route)) || []);
}
