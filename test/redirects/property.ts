import assert from "node:assert/strict";
import fc from "fast-check";
import { createRouter, RouteError } from "waytrie";
import { fromRedirects, serveRedirects } from "waytrie/redirects";
import { serveRules } from "./serve.ts";

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((each) => each.join(""));

const DESTINATIONS = [
  "/:v",
  "/:v/:v",
  "/new/:v",
  "/new?q=:v",
  "/new?q=:v&b=1#:v",
  "https://to.test/:v",
  "//to.test/a/:v",
];
const SOURCES = {
  netlify: ["/old/*", "/old*", "/old/:splat", "/old*/x", "/old/*/x/*", "/old/ given=:splat"],
  cloudflare: ["/old/*", "/old*", "/old/:splat", "/old:splat.x"],
  vercel: [
    "/old/:splat*",
    "/old/:splat(.*)",
    "/old:splat(.*)",
    "/old/:splat",
    "/old:splat((?!_).*)",
  ],
};
const rules = Object.entries(SOURCES).flatMap(([dialect, sources]) =>
  sources.flatMap((source) =>
    DESTINATIONS.map((to) => {
      const destination = to.replaceAll(":v", ":splat");
      const list = dialect === "vercel" ? [{ source, destination }] : `${source} ${destination}`;
      return { dialect, source, destination, find: serveRules(list, { dialect }) };
    }),
  ),
);

const HOSTILE = [
  ...'////\\\\..@&=;+:" \t\r\n\0\x7f\x85é',
  ..."evil.test .x /x % %E9 %EF%B7%90 %2F %5C %2e %3F %23 %26 %0d%0a %00 %09 %25 %E2%80%A8 https: $& :splat".split(
    " ",
  ),
];

export const staysText = fc.property(joined(HOSTILE, 6), joined(HOSTILE, 3), (rest, value) => {
  const query = value && `?given=${value.replaceAll("&", "")}`;
  for (const { destination, find } of rules) {
    for (const path of [`/old${rest}`, `/old/${rest}`]) {
      const location = find(`https://site.test${path}${query}`)?.location;
      if (location === undefined) continue;
      const [planned, actual] = [destination, location].map(
        (each) => new URL(each, "https://site.test"),
      );
      assert.match(location, /^[!-~]+$/);
      assert.equal(actual.origin, planned.origin, location);
      assert.ok(actual.pathname.startsWith(planned.pathname.split(":")[0]), location);
      const keys = [...actual.searchParams.keys()].filter((key) => !query || key !== "given");
      assert.deepEqual(keys, [...planned.searchParams.keys()], location);
    }
  }
});

const proxying = rules
  .filter(({ dialect }) => dialect === "netlify")
  .map(({ source, destination }) => fromRedirects(`${source} ${destination} 200!`))
  .map(({ routes, options }) => createRouter(routes, options));

export const proxiesToItsOwnHosts = fc.asyncProperty(joined(HOSTILE, 6), async (rest) => {
  const expecting = (host) => (request) => {
    assert.equal(new URL(request.url).host, host);
    return new Response();
  };
  for (const router of proxying) {
    const serve = serveRedirects(router, expecting("site.test"), { proxy: expecting("to.test") });
    for (const start of ["/old", "/old/", "/old/?given="])
      await serve(new Request(`https://site.test${start}${rest}`));
  }
});

const SYNTAX = [
  ...'////**::()?+{}.|\\#%="!$a1é ',
  ...":a :b :splat (.*) (\\d+) https:// a.test 301 $1 %41 %ff \ud800".split(" "),
];
const word = fc
  .tuple(fc.constantFrom("/", "/", ""), joined(SYNTAX, 5))
  .map((each) => each.join(""));

export const readsOrExplains = fc.property(word, word, word, (source, destination, url) => {
  const files = [
    ["netlify", `${source} ${destination}`],
    ["netlify", `${source} ${url} ${destination}`],
    ["netlify", { redirects: [{ from: source, to: destination, query: { a: url } }] }],
    ["cloudflare", `${source} ${destination}`],
    ["vercel", [{ source, destination }]],
    ["vercel", [{ source, destination, has: [{ type: "host", value: url }] }]],
    ["literal", `${source},${destination}`],
  ];
  for (const [dialect, file] of files) {
    let find = serveRules("");
    try {
      find = serveRules(file, { dialect });
    } catch (error) {
      assert.ok(error instanceof RouteError, error);
      assert.match(error.message, /^(Line|Redirect) 1/);
    }
    for (const each of [url, source, "/a", "/a/1"])
      assert.match(find(each)?.location ?? "/", /^[!-~]+$/);
  }
});
