// How far a page's variant greets its visitors: only a default branch sends them on to their own language.

import type { Variant } from "../links/directory.js";
import type { Section, Site } from "./site.js";
import { sectionsOn } from "./site.js";

/** A variant's page, as a visitor can choose from it. */
export interface Menu {
  /** Those that have a locale, the variant itself first. None if it has no locale. */
  readonly variants: readonly Variant[];
  /** Those of them that it may redirect to: all from the site's default, its own host's from a host's, and else none. */
  readonly targets: readonly Variant[];
  /** Its URL has a prefix, and so only `?locale=` can overrule it. */
  readonly isChoice: boolean;
}

/** Pages that are translated by hand have no branches, so there the locale stands in. */
function branchOf({ route, tag }: Variant): string {
  return route.branch ?? `locale ${tag}`;
}

/** The branches that some page lists after another, and those that one lists after another of their host. */
type Later = [onSite: Set<string>, onHost: Set<string>];

/** By pages, and not by the table's list, because each scope may have a tree of its own. */
function laterIn({ sections }: Site, variants: Iterable<Variant>): Later {
  // A route's own host is in every branch, and says nothing of theirs.
  const hostOf = (variant: Variant): string | undefined =>
    (sections.get(branchOf(variant)) ?? variant).host;
  const [onSite, onHost] = [new Set<string>(), new Set<string>()];
  for (const variant of variants) {
    const branch = branchOf(variant);
    if (branch !== branchOf(variant.page[0])) onSite.add(branch);
    if (
      branch !== branchOf(variant.page.find((each) => hostOf(each) === hostOf(variant)) as Variant)
    )
      onHost.add(branch);
  }
  return [onSite, onHost];
}

/** A prefix that all branches of the host start with, such as "/shop", chooses none of them. */
function isChoice(site: Site, section: Section | undefined): boolean {
  if (!section || section.prefix.length === 0) return false;
  const sections = sectionsOn(site, section.host);
  const start = section.path.replace(/\/?$/, "/");
  return sections.length === 1 || !sections.every(({ path }) => `${path}/`.startsWith(start));
}

const later = new WeakMap<Site, Later>();
const menus = new WeakMap<Variant, Menu>();

function readMenu(site: Site, own: Variant): Menu {
  const { byRoute } = site.core.directory();
  if (!later.has(site)) later.set(site, laterIn(site, byRoute.values()));
  const [onSite, onHost] = byRoute.has(own.route)
    ? (later.get(site) as Later)
    : laterIn(site, own.page);
  const variants = own.tag ? [own, ...own.page.filter((each) => each.tag && each !== own)] : [];
  const local = variants.filter(({ host }) => host === own.host);
  const isHostDefault = !onHost.has(branchOf(own)) && local.length > 1;
  return {
    variants,
    targets: onSite.has(branchOf(own)) ? (isHostDefault ? local : []) : variants,
    isChoice: isChoice(site, site.sections.get(own.route.branch as string)),
  };
}

export function menuOf(site: Site, own: Variant): Menu {
  return menus.get(own) ?? (menus.set(own, readMenu(site, own)).get(own) as Menu);
}
