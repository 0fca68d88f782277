// The redirects that "cleanUrls" and "trailingSlash" of vercel.json stand for. They go before the file's own.

import type { Rule, RuleRoute } from "./rule.js";

function rule(path: string, regex: string, to: Rule["to"], more?: Partial<Rule>): RuleRoute {
  return { path, data: { status: 308, to, line: 0, query: "merge", regex, ...more } };
}

export function rulesOfSettings(cleanUrls: unknown, trailingSlash: unknown): RuleRoute[] {
  const rules: RuleRoute[] = [];
  if (cleanUrls) {
    const to = ["/", "$1", trailingSlash ? "/" : ""];
    for (const slash of ["", "/"]) {
      for (const index of ["index", "index.html"])
        rules.push(rule(`/*/${index}${slash}`, "(?:/(.+))?/index(?:\\.html)?/?", to));
      rules.push(rule(`/*.html${slash}`, "/(.*)\\.html/?", to));
    }
  }
  if (trailingSlash === false) rules.push(rule("/*path+/", "/(.*)/", ["/", "$1", ""]));
  if (trailingSlash) {
    rules.push(
      rule("/.well-known/*", ".*", "/", { stopsAt: "/" }),
      // A page gets a slash, and a file loses it.
      rule("/*/:page([^.]+)", "/(?!/)((?!.*//).+)", ["/", "$1", "/"]),
      rule("/*/:file(.+\\.\\w+)/", "/(?!/)((?!.*//).+)/", ["/", "$1", ""]),
    );
  }
  return rules;
}
