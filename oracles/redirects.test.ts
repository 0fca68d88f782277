// `redirectFor` against each platform's own matcher. To try real lists too, name them with their
// dialects: REDIRECTS="netlify:site/_redirects vercel:site/vercel.json" npm run test:oracles

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { serveRules } from "../test/redirects/serve.ts";
import { PLATFORMS } from "./platforms.ts";

const SITE = "https://site.test";

// Vercel's package logs where two versions of path-to-regexp differ.
vi.spyOn(console, "error").mockImplementation(() => {});

/** Gives how many of the URLs are redirected. */
async function expectAgreement(dialect, source, urls) {
  const [ours, theirs] = [serveRules(source, { dialect }), await PLATFORMS[dialect](source)];
  let hits = 0;
  for (const url of urls.map((each) => new URL(each[0] === "/" ? SITE + each : each))) {
    // Only Cloudflare's package passes on the query, and the others leave that to their servers.
    if (dialect !== "cloudflare") url.search = "";
    const [actual, expected] = [ours(url.href), await theirs(url)];
    // We keep a location on its host where they would write "//host".
    if (expected) expected.location = expected.location.replace(/^\/+/, "/");
    expect(actual, `${url} under ${JSON.stringify(source).slice(0, 500)}`).toEqual(expected);
    if (actual) hits++;
  }
  return hits;
}

const WORDS = ["a", "a", "b", "ab", "x.html"];
/** Each dialect's segments with params, and those that may only end a source, with what they bind. */
const SEGMENTS = {
  netlify: [[":p"], ["*", "a*", "", ":q/"]],
  cloudflare: [
    [":p", ":q.html", "a:r"],
    ["*", "a*", "*.html", "*/b", ""],
  ],
  vercel: [
    [":p", ":q?", ":r(a|b)", ":s.html", "(\\w+)", ":t-:u"],
    [":v*", ":v+", ":v*/b", ":v*/", ":v(.*)", "a:v(.*)", ":v(.+)", ":v(.*).html", ""],
  ],
};

function listOf(dialect) {
  const [inner, last] = SEGMENTS[dialect];
  const source = fc
    .tuple(
      fc.uniqueArray(fc.constantFrom(...WORDS, ...inner), { maxLength: 2 }),
      fc.constantFrom(...WORDS, ...last),
    )
    .map(([start, end]) => `/${[...start, end].join("/")}`)
    .filter((each) => !/\?.*\(\.\+/.test(each));
  const rule = fc.tuple(
    source,
    fc.constantFrom("/to", "https://to.test"),
    fc.constantFrom("", "?own=1", "#top"),
  );
  return fc.array(rule, { minLength: 1, maxLength: 8 }).map((rules) => {
    const items = rules.map(([source, start, end], index) => {
      const splat = dialect !== "vercel" && source.includes("*") ? [":splat"] : [];
      const holes = [...(source.match(/:\w/g) ?? []), ...splat];
      return {
        source,
        destination: `${start}/${index}${holes.map((hole) => `/${hole}`).join("")}${end}`,
      };
    });
    return dialect === "vercel"
      ? items
      : items.map((item) => Object.values(item).join(" ")).join("\n");
  });
}

const url = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS, "A", "1-2-3", "a%2Cb", "%C3%A9"), { maxLength: 4 }),
    fc.constantFrom("", "", "/", "?x=1"),
  )
  .map(([segments, end]) => `/${segments.join("/")}${end}`.replace("//", "/"));

test.each(Object.keys(PLATFORMS))(
  "seeded lists of overlapping rules agree with %s",
  async (dialect) => {
    const cases = fc.tuple(listOf(dialect), fc.array(url, { minLength: 40, maxLength: 40 }));
    let hits = 0;
    for (const [list, urls] of fc.sample(cases, { seed: 1, numRuns: 400 }))
      hits += await expectAgreement(dialect, list, urls);
    expect(hits).toBeGreaterThan(2000);
  },
);

const files = [
  "netlify:examples/redirects/_redirects",
  ...(process.env.REDIRECTS?.split(" ") ?? []),
];

test.each(files)("%s agrees at each rule's source, and round it", async (given) => {
  const [dialect, file] = given.split(/:(.*)/);
  const text = readFileSync(file, "utf8");
  const source = dialect === "vercel" ? JSON.parse(text).redirects : text;
  const sources =
    dialect === "vercel" ? source.map((each) => each.source) : text.match(/^[/h]\S*/gm);
  const urls = sources.flatMap((each) =>
    ["x", "a/b%20c", ""].flatMap((value) => {
      const filled = each.replace(/:[a-z]\w*\*|\*/g, value).replace(/:[a-z]\w*/g, "7");
      return [
        filled,
        `${filled}?x=1`,
        `${filled}x`,
        filled.endsWith("/") ? filled.slice(0, -1) || "/" : `${filled}/`,
      ];
    }),
  );
  const hits = await expectAgreement(dialect, source, [...new Set(urls)]);
  console.log(`${file}: ${sources.length} rules, ${new Set(urls).size} URLs, ${hits} redirected`);
  expect(hits).toBeGreaterThanOrEqual(sources.length);
});
