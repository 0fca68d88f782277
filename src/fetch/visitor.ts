// Which variant of a page a visitor wants.

import { localeInCookie, localeInQuery } from "../i18n/choice.js";
import { negotiate } from "../i18n/negotiate.js";
import type { Variant } from "../links/directory.js";
import { closestTo } from "../locale/choose.js";
import { tagOf } from "../locale/tag.js";

export function variantInQuery(
  { url }: Request,
  variants: readonly Variant[],
): Variant | undefined {
  const locale = localeInQuery(url);
  return locale ? closestTo(tagOf(locale), variants) : undefined;
}

/** By the cookie, or else by `Accept-Language`. */
export function preferredVariant(
  request: Request,
  variants: readonly Variant[],
): Variant | undefined {
  const kept = localeInCookie(request);
  return (
    (kept ? closestTo(tagOf(kept), variants) : undefined) ??
    negotiate(request.headers.get("accept-language") ?? "", variants)
  );
}
