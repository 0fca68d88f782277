import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import cases from "../fixtures/match-cases.json";

describe.each(cases)("$about", ({ routes, options, checks }) => {
  const router = createRouter(
    routes.map((route, data) => ({ ...route, data })),
    options,
  );
  test.each(checks)(
    "$method $url",
    ({ method, url, host, status, route, params, allow, location }) => {
      const decision = router.resolve(method, url, host);
      const match = router.match(method, url, host);
      expect([decision.status, decision.allow, decision.location]).toEqual([
        status,
        allow,
        location,
      ]);
      if (status !== 200) return expect(match).toBeNull();
      for (const result of [decision, match, router.matchAll(method, url, host)[0]]) {
        expect(result.route.data).toBe(route);
        expect(result.params).toStrictEqual(params);
      }
    },
  );
});
