import { localized } from "../i18n/shop.ts";

/** The router that test/fixtures/format-*.bin hold. Never change it. */
export const sample = localized(
  [
    {
      method: ["GET", "PURGE"],
      path: "/products/:id(\\d+)",
      name: "product",
      data: { page: ["a", 1, null] },
      pipelines: ["web"],
    },
    { method: "GET", path: "/a/:name.:ext/:page?", data: () => {} },
    { path: "/*rest", host: ":tenant.example.com", branches: ["global"], attrs: { tier: 1 } },
  ],
  { trailingSlash: "redirect", caseSensitive: false },
);
