import assert from "node:assert/strict";
import fc from "fast-check";
import { RouteError } from "waytrie";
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
  netlify: ["/old/*", "/old*", "/old/:splat"],
  cloudflare: ["/old/*", "/old*", "/old/:splat", "/old:splat.x"],
  vercel: ["/old/:splat*", "/old/:splat(.*)", "/old:splat(.*)", "/old/:splat"],
};
const rules = Object.entries(SOURCES).flatMap(([dialect, sources]) =>
  sources.flatMap((source) =>
    DESTINATIONS.map((to) => {
      const destination = to.replaceAll(":v", ":splat");
      const list = dialect === "vercel" ? [{ source, destination }] : `${source} ${destination}`;
      return { dialect, destination, find: serveRules(list, { dialect }) };
    }),
  ),
);

const HOSTILE = [
  ...'////\\\\..@&=;+:" \t\r\n\0\x7f\x85é',
  ..."evil.test .x %2F %5C %2e %3F %23 %26 %0d%0a %00 %09 %25 %E2%80%A8 https: $& :splat".split(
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

const SYNTAX = [
  ...'////**::()?+{}.|\\#%="!$a1é ',
  ...":a :b :splat (.*) (\\d+) https:// a.test 301 $1 %41 %ff \ud800".split(" "),
];
const word = fc
  .tuple(fc.constantFrom("/", "/", ""), joined(SYNTAX, 5))
  .map((each) => each.join(""));

export const readsOrExplains = fc.property(word, word, word, (source, destination, url) => {
  for (const dialect of Object.keys(SOURCES)) {
    let find = serveRules("");
    try {
      find = serveRules(
        dialect === "vercel" ? [{ source, destination }] : `${source} ${destination}`,
        { dialect },
      );
    } catch (error) {
      assert.ok(error instanceof RouteError, error);
      assert.match(error.message, /^(Line|Redirect) 1/);
    }
    for (const each of [url, source, "/a", "/a/1"])
      assert.match(find(each)?.location ?? "/", /^[!-~]+$/);
  }
});
