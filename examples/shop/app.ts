// The whole shop as one fetch handler. It runs anywhere, given the catalogs.

import { createHandler, localeRedirect, methodOverride } from "waytrie/fetch";
import type { Catalog } from "waytrie/i18n";
import { notFound } from "./pages.ts";
import { createShopRouter } from "./routes.ts";

export function createShop(
  catalogs: Record<string, Catalog>,
): (request: Request) => Promise<Response> {
  return createHandler(createShopRouter(catalogs), {
    before: [methodOverride()],
    pipelines: { browser: [localeRedirect()] },
    notFound,
  });
}
