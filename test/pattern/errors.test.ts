import { expect, test } from "vitest";
import { createRouter } from "waytrie";
import { routeErrorOf } from "../route-error.ts";

test.each([
  ["users", "no-leading-slash", 0, 'starts with "/". Put one in front'],
  ["/a/:", "nameless-param", 3, 'Write ":name", or "\\:"'],
  ["/a/:1", "nameless-param", 3, "has no name"],
  ["/:id/x/:id", "repeated-param", 7, '"id" appears twice. Rename one'],
  ["/:id/*id", "repeated-param", 5, '"id" appears twice'],
  ["/:__proto__", "reserved-param", 1, "Rename it"],
  ["/:a:b", "adjacent-params", 3, "need a separator"],
  ["/*a/x/*b", "two-wildcards", 6, "one wildcard at most"],
  ["/*a.:b", "bad-wildcard", 4, "shares its segment only with text"],
  ["/a//b", "empty-segment", 3, 'Remove one "/"'],
  ["/a/../b", "dot-segment", 3, "Write the path that it leads to"],
  ["/a/%2e", "dot-segment", 3, "never matches"],
  ["/users/{userId}", "brace-param", 7, 'Write ":userId"'],
  ["/a?x=1", "query-in-pattern", 2, "no query or fragment"],
  ["/a#top", "query-in-pattern", 2, "no query or fragment"],
  ["/#{region}", "query-in-pattern", 1, "Add the interpolation() extension"],
  ["/100%", "bad-escape", 4, 'Write "%25"'],
  ["/:id(\\d+", "bad-constraint", 4, "never ends"],
  ["/:id()", "bad-constraint", 5, "is empty"],
  ["/:id((?=a)a)", "bad-constraint", 5, "look-around"],
  ["/:id((a)\\1)", "bad-constraint", 8, "back-reference"],
  ["/:id(a+?)", "bad-constraint", 7, "lazy"],
  ["/:id([z-a])", "bad-constraint", 5, "Swap its ends"],
  ["/:id(a{3,1})", "bad-constraint", 6, "Put the lower number first"],
  ["/:id(a^b)", "bad-constraint", 6, 'stray "^"'],
])("%s is %s", (path, code, position, words) => {
  const error = routeErrorOf(() => createRouter([{ path }]));
  expect(error).toMatchObject({ code, route: path, position });
  expect(error.message).toContain(`Route "${path}" at position ${position}: `);
  expect(error.message).toContain(words);
});

test.each(["https://a.test", "a..test", "a b.test", "*.*.test", "a.test/x", "a.test:99999"])(
  "the host %s is refused",
  (host) => {
    expect(routeErrorOf(() => createRouter([{ path: "/", host }])).route).toBe(host);
  },
);

const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");

test.each([
  ["characters in a pattern", 16_384, (count) => `/${"a".repeat(count - 1)}`],
  ["segments in a pattern", 256, (count) => "/a".repeat(count)],
  ["params in a route", 64, (count) => times(count, (index) => `/:p${index}`)],
  ["params in a segment", 15, (count) => `/v${times(count, (index) => `:p${index}-`)}`],
  ["optional segments", 8, (count) => times(count, (index) => `/:p${index}?`)],
  ["nested groups", 64, (count) => `/:a(${"(".repeat(count)}a${")".repeat(count)})`],
  ["automaton states", 1024, (count) => `/:a(a{${count - 2}})`],
])("there may be so many %s: %i", (what, limit, pattern) => {
  expect(createRouter([{ path: pattern(limit) }]).routes).toHaveLength(1);
  const error = routeErrorOf(() => createRouter([{ path: pattern(limit + 1) }]));
  expect(error.code).toBe("limit-exceeded");
  expect(error.message).toContain(`more than ${limit} ${what}`);
});

test.each(["(a|b)*a(a|b){40}", "((a{999}){999}){999}", "(){99999999999}"])(
  "the constraint %s is too large",
  (source) => {
    expect(routeErrorOf(() => createRouter([{ path: `/:a(${source})` }])).code).toBe(
      "limit-exceeded",
    );
  },
);
