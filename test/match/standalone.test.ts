import { expect, test, vi } from "vitest";
import { createRewrite, formatMatchable, matchable, matchesPattern } from "waytrie";
import { routeErrorOf } from "../route-error.ts";

test("matchable takes a URL apart", () => {
  expect(matchable("https://shop.test/posts/a%20b/?x=1#top")).toStrictEqual({
    host: "shop.test",
    segments: ["posts", "a b"],
    trailingSlash: true,
    query: "x=1",
    fragment: "top",
  });
  expect(matchable("/")).toStrictEqual({
    host: undefined,
    segments: [],
    trailingSlash: false,
    query: undefined,
    fragment: undefined,
  });
  expect(["", "posts", "/%", "/%C3"].map(matchable)).toEqual([null, null, null, null]);
});

test("half a surrogate pair in the host does not shift the segments", () => {
  expect(matchable("http://h\ud83d/ab/cd").segments).toEqual(["ab", "cd"]);
});

test.each(["/", "/posts/a%20b/?x=1#top", "/a%2Fb/%3F?", "/a#b?c", "/a//b", "/a:b@c,d?%"])(
  "formatMatchable writes %s back",
  (url) => {
    expect(formatMatchable(matchable(url))).toBe(url);
  },
);

test.each([
  ["/posts/:id", "/posts/1?x#top", true],
  ["/posts/:id(\\d+)", "/posts/one", false],
  ["/posts/*", "https://a.test/posts/a/b/", true],
  ["/posts/:id", "/posts/..", false],
])("matchesPattern(%s, %s) is %s", (pattern, url, expected) => {
  expect(matchesPattern(pattern, url)).toBe(expected);
});

test("a rewrite moves params by name and keeps the rest", () => {
  const rewrite = createRewrite("/original/:a/:b", "/recomposed/:b(\\d+)/:a");
  expect(rewrite("/original/a%2F%25/2?x#y")).toBe("/recomposed/2/a%2F%25?x#y");
  expect(rewrite("/other/1/2")).toBeNull();
  expect(rewrite("/original/1/b")).toBeNull();
});

test("a rewrite never leads to another host", () => {
  expect(createRewrite("/old/*rest", "/*rest")("/old//evil.test")).toBeNull();
});

test("a rewrite that needs a param which is not bound is refused", () => {
  expect(routeErrorOf(() => createRewrite("/:a", "/:b")).message).toContain('fits "b"');
});

test("patterns share one instance", () => {
  matchable("/");
  const instances = vi.spyOn(WebAssembly, "Instance");
  for (let index = 0; index < 2000; index++) {
    expect(matchesPattern(`/p${index}/:id`, `/p${index}/7`)).toBe(true);
    expect(createRewrite(`/p${index}/:id`, "/:id(\\d)")(`/p${index}/7`)).toBe("/7");
  }
  expect(instances).not.toHaveBeenCalled();
  instances.mockRestore();
});
