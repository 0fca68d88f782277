// What every page has: the head with its hreflang tags, the menu and the language switcher.

import { html, raw } from "hono/html";
import type { MiddlewareContext } from "waytrie/fetch";
import { hreflang, hreflangHtml } from "waytrie/i18n";
import type { ShopRouter } from "./routes.ts";
import { STYLE } from "./style.ts";
import { TEXTS, type Texts } from "./texts.ts";

export type Html = ReturnType<typeof html>;

export interface View {
  readonly locale: string;
  readonly texts: Texts;
  /** Stays in the visitor's language, and is checked against the shop's routes. */
  readonly path: ShopRouter["path"];
}

export function viewOf({ attrs, path }: MiddlewareContext): View {
  const locale = (attrs.locale as string | undefined) ?? "en";
  return { locale, texts: TEXTS[locale], path: path as ShopRouter["path"] };
}

/** `?locale=` tells `localeRedirect` that this is the visitor's choice. */
function switcher({ router, request }: MiddlewareContext): Html[] {
  return router
    .alternatives(new URL(request.url).pathname)
    .map(
      ({ href, current, attrs }) =>
        html`<a href="${href}?locale=${attrs.locale}" lang="${attrs.locale}" aria-current="${String(current)}">${attrs.languageName}</a>`,
    );
}

export async function page(
  context: MiddlewareContext,
  title: string,
  body: Html,
  status = 200,
): Promise<Response> {
  const { locale, texts, path } = viewOf(context);
  const document = await html`<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Camellia</title>
<link rel="icon" href="data:,">
${raw(hreflangHtml(hreflang(context.router, context.request.url)))}
<style>${raw(STYLE)}</style>
<header>
  <a class="brand" href="${path("home")}">Camellia</a>
  <a href="${path("about")}">${texts.about}</a>
  <nav aria-label="${texts.language}">${switcher(context)}</nav>
</header>
<main>
  <h1>${title}</h1>
  ${body}
</main>
</html>`;
  return new Response(`${document}`, {
    status,
    headers: { "content-type": "text/html; charset=utf-8" },
  });
}
