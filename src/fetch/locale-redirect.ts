// Sends visitors from the default branch to their own language. i18n/greet.ts decides.

import { greet } from "../i18n/greet.js";
import { checkLocaleOptions, type LocaleOptions } from "../i18n/options.js";
import { siteOf } from "../i18n/site.js";
import type { Variant } from "../links/directory.js";
import { coreOf } from "../router.js";
import type { Middleware } from "./context.js";
import { redirectOf, withHeaders } from "./responses.js";

/** A link with `?locale=` is a choice, which a cookie remembers. It belongs in a pipeline. */
export function localeRedirect(options: LocaleOptions = {}): Middleware {
  checkLocaleOptions(options, "The argument of localeRedirect()");
  return (context, next) => {
    const { request, route, router } = context;
    if (!route)
      throw new TypeError(
        'localeRedirect() needs a matched route. Move it from "before" to a pipeline.',
      );
    const core = coreOf(router);
    const own = core.directory().byRoute.get(route) as Variant;
    const hrefOf = (variant: Variant): string | null =>
      core
        .visit(request.url, { method: request.method, params: options.params })
        ?.hrefOf(variant) ?? null;
    const { redirect, headers } = greet({ site: siteOf(core), request, own, hrefOf }, options);
    if (redirect) return Promise.resolve(redirectOf(context, redirect, headers));
    return headers.length > 0 ? next().then((response) => withHeaders(response, headers)) : next();
  };
}
