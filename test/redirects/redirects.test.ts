import fc from "fast-check";
import { expect, test } from "vitest";
import { fromRedirects } from "waytrie/redirects";
import { routeErrorOf } from "../route-error.ts";
import { readsOrExplains, staysText } from "./property.ts";
import { serveRules } from "./serve.ts";

const answerOf = (redirect) => redirect && `${redirect.status} ${redirect.location}`;

test.each([
  ["/a/* /1\n/a/b /2", "/a/b", "301 /1"],
  ["/a/ /b#top", "/a?x=1", "301 /b?x=1#top"],
  ["/a /b?own", "/a?x=1", "301 /b?own"],
  ["/a /missing 404", "/a?x=1", "404 /missing"],
  ["/a/* /b/:splat 200!", "/a/x%2Cy/", "200 /b/x%2Cy/"],
  ["/a/* /b/:splat", "/a", "301 /b/"],
  ["/p-* /q/:splat", "/p-x/y", "301 /q/x/y"],
  ["/p-* /q/:splat", "/p-..", null],
  ["/old/* /:splat", "/old//evil.test", "301 /evil.test"],
  ["/:my-id /find?q=:my-id", "/a&b=c", "301 /find?q=a%26b%3Dc"],
  ["http://a.test/* https://a.test/:splat\n/x /y", "http://a.test/x", "301 https://a.test/x"],
  ["http://a.test/* https://a.test/:splat\n/x /y", "https://a.test/x", "301 /y"],
  ["\ufeff# a note\r\n\r\n\t/thé\t/thé-vert  302 # why\r", "/th%C3%A9", "302 /th%C3%A9-vert"],
  ["/th%c3%a9 https://bücher.test/é", "/thé", "301 https://xn--bcher-kva.test/%C3%A9"],
])("Netlify's %j answers %s with %s", (source, url, answer) => {
  expect(answerOf(serveRules(source)(url))).toBe(answer);
});

test.each([
  ["/a /b", "/a?x", "302 /b?x"],
  ["/a /b", "/a/", null],
  ["/a/* /b/:splat", "/a", null],
  ["/a/* /b/:splat", "/a/", "302 /b/"],
  ["/* /b/:splat 308", "/", "308 /b/"],
  ["/*.html /:splat", "/a/b.html", "302 /a/b"],
  ["/v:major.:minor/*/x /:minor/:splat", "/v1.2/a/b/x", "302 /2/a/b"],
])("Cloudflare's %j answers %s with %s", (source, url, answer) => {
  expect(answerOf(serveRules(source, { dialect: "cloudflare" })(url))).toBe(answer);
});

test.each([
  ["/a", "/b?y=1&x=0", {}, "/a?x=1&z", "308 /b?z&y=1&x=0"],
  ["/a/:path*", "/b/:path*", { permanent: false }, "/a/x/y", "307 /b/x/y"],
  ["/a/:path*", "/b/:path*", {}, "/a/x/", null],
  ["/a/(.*)", "/b/$1", { statusCode: 301 }, "/a/x/", "301 /b/x/"],
  ["/:lang(en|de)?/:id(\\d+)", "/:id/:lang", {}, "/7", "308 /7/"],
  ["/:id-:slug", "/:id", {}, "/7-green-tea", "308 /7"],
  ["/", "/b", { has: [{ type: "host", value: "a.test" }] }, "https://a.test/", "308 /b"],
  ["/", "/b", { has: [{ type: "host", value: "a.test" }] }, "https://b.test/", null],
])("Vercel's %s to %s with %j answers %s with %s", (source, destination, more, url, answer) => {
  const find = serveRules([{ source, destination, ...more }], { dialect: "vercel" });
  expect(answerOf(find(url))).toBe(answer);
});

test.each([
  ["netlify", "/a /b 302 Country=nl", '"Country=nl" is not served'],
  ["netlify", "/a id=:id /b/:id", '"id=:id" is not served'],
  ["netlify", "/a", "it is no rule"],
  ["netlify", "/a /b moved", "is no status"],
  ["netlify", "/a b", "is no URL"],
  ["netlify", "/a?x=1 /b", "never matches"],
  ["netlify", "/*.png /b", 'takes the "*"'],
  ["netlify", "/*/a /b", "only at the end"],
  ["netlify", "/:id.html /b", "as one name"],
  ["netlify", "/a* https://b.test:splat", "could choose the host"],
  ["netlify", "/:sub https://:sub.b.test/", "could choose the host"],
  ["cloudflare", "/a /b 301!", "has no status"],
  ["cloudflare", "/a https://b.test 200", "rewrites only to a path"],
  ["cloudflare", "https://a.test/a /b", "a path alone"],
  ["cloudflare", "/*/a/* /b", "one wildcard at most"],
])("%s refuses or skips %s", (dialect, rule, words) => {
  const source = `/fine /b\n\n${rule}`;
  const { message } = routeErrorOf(() => fromRedirects(source, { dialect }));
  expect(message).toMatch(/^Line 3: /);
  expect(message).toContain(words);
  const skipped = [];
  const { routes } = fromRedirects(source, {
    dialect,
    onSkip: (error) => skipped.push(error.message),
  });
  expect([routes.length, skipped]).toEqual([1, [message]]);
});

test.each([
  [{ has: [{ type: "header", key: "a" }] }, "is not served"],
  [{ missing: [{ type: "host", value: "a" }] }, "is not served"],
  [{ source: "/:path((?!uk/).*)" }, "look-around"],
  [{ source: "/docs(/|)" }, 'can take a "/"'],
  [{ source: "/a/*" }, 'a bare "*"'],
  [{ permanant: true }, 'Did you mean "permanent"?'],
])("Vercel's %j is refused", (more, words) => {
  const list = [{ source: "/a", destination: "/b", ...more }];
  const { message } = routeErrorOf(() => fromRedirects(list, { dialect: "vercel" }));
  expect(message).toMatch(/^Redirect 1 \("\//);
  expect(message).toContain(words);
});

test("a list is no text, and a request is no URL", () => {
  expect(routeErrorOf(() => fromRedirects([])).message).toContain('dialect: "vercel"');
  expect(routeErrorOf(() => serveRules("")(new Request("https://a.test"))).message).toContain(
    "request.url",
  );
});

test("no request changes a location's host or query keys, or puts a control character in it", () => {
  fc.assert(staysText, { seed: 1, numRuns: 1500 });
});

test("any rule is served, or its error names it", () => {
  fc.assert(readsOrExplains, { seed: 1, numRuns: 1500 });
});
