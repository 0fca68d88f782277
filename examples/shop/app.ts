// The whole shop as one fetch handler. It runs anywhere, given the catalogs.

import { createHandler, localeFallback, localeRedirect, methodOverride } from "waytrie/fetch";
import type { Catalog } from "waytrie/i18n";
import { translateParams } from "./guides.ts";
import { handlers, notFound } from "./pages.ts";
import { createShopRouter } from "./routes.ts";

export function createShop(
  catalogs: Record<string, Catalog>,
): (request: Request) => Promise<Response> {
  return createHandler(createShopRouter(catalogs), {
    handlers,
    before: [methodOverride(), localeFallback({ params: translateParams })],
    pipelines: { browser: [localeRedirect({ params: translateParams })] },
    notFound,
  });
}
