// Redirect lists in each dialect: what is skipped, and where URLs then lead.

import fc from "fast-check";
import { listOf, oneOf, pathFrom, record, sometimes } from "./choices.ts";
import { startImport } from "./imported.ts";

const SOURCES = ["/a", "/a/", "/a/:v", "/:v/b", "/é", "/a/:v.html"];
const TAILS = {
  netlify: ["/a/*", "/*", "/a*", "https://a.test/*", "/*/b"],
  cloudflare: ["/a/*", "/*", "/a*", "/*.html"],
  vercel: ["/a/:v*", "/:v+", "/a/:v(\\d+)", "/b/:v?", "/a/:v(.*)", "/:v((?!a).*)"],
};
const DESTINATIONS = ["/new", "/new/:v", "/:splat", "/new?q=:v#top", "https://to.test/:splat"];

function listIn(dialect) {
  const source = oneOf(...SOURCES, ...TAILS[dialect]);
  const destination = oneOf(...DESTINATIONS);
  if (dialect === "vercel") {
    const has = sometimes(
      oneOf([{ type: "host", value: "a.test" }], [{ type: "cookie", key: "a" }]),
      6,
    );
    return listOf(record({ source, destination, permanent: sometimes(fc.boolean()), has }), 6);
  }
  const status = oneOf("", "", "302", "200", "301!", "404", "302 Country=nl");
  const line = fc.tuple(source, destination, status).map((fields) => fields.join("  "));
  return listOf(line, 6).map((lines) => `# A list\n${lines.join("\n")}`);
}

const url = fc
  .tuple(
    oneOf("", "https://a.test"),
    pathFrom(oneOf("a", "a", "b", "7", "%C3%A9", "x.html", "a&b", "%2e%2e", ""), 3),
    oneOf("", "?q=1&r=2"),
  )
  .map((parts) => parts.join(""));

export const redirects = {
  name: "redirect lists",
  runs: 200,
  needs: "fromRedirects",
  programs: () =>
    oneOf(...Object.keys(TAILS)).chain((dialect) =>
      record({
        dialect: oneOf(dialect),
        list: listIn(dialect),
        isStrict: sometimes(oneOf(true), 6),
        questions: listOf(fc.tuple(oneOf("redirectFor"), url), 20).map((questions) => [
          ["imported"],
          ...questions,
        ]),
      }),
    ),
  start: (program, build) =>
    startImport(program, build, (onSkip) =>
      build.fromRedirects(program.list, { dialect: program.dialect, onSkip }),
    ),
};
