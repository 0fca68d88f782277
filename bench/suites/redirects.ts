// `redirectFor` against the ways in which people serve a redirect list.

import { URLPatternList } from "url-pattern-list";
import { URLPattern } from "urlpattern-polyfill/urlpattern";
import { createRouter } from "waytrie";
import { fromRedirects, type Redirect, redirectFor } from "waytrie/redirects";
import { seededPicker } from "../match/samples.ts";
import { measure, type Task } from "../measure.ts";
import { printTable, ratio } from "../report.ts";
import { type BenchRule, redirectRules, redirectsText } from "../tables/redirects.ts";

type Find = (url: string) => Redirect | null;

const ORIGIN = "https://www.example.com";
const SIZES = [1000, 20_000];
/** A contender that takes longer than this for 100 URLs gets fewer in each timed call. */
const CALL_MS = 4;
const MAX_BATCH = 2000;

const pathOf = (url: string): string => url.slice(url.indexOf("/", 8), url.indexOf("?") >>> 0);

function inTurn(rules: BenchRule[]): (path: string) => Redirect | null {
  const compiled = rules.map(({ source, destination }) => ({
    regex: new RegExp(`^${source.replace("*", "(.*)").replace(":id", "([^/]+)")}$`),
    start: destination.replace(/:\w+$/, ""),
  }));
  return (path) => {
    for (const { regex, start } of compiled) {
      const found = regex.exec(path);
      if (found) return { status: 301, location: start + (found[1] ?? "") };
    }
    return null;
  };
}

const CONTENDERS: Record<string, (rules: BenchRule[]) => Find> = {
  waytrie(rules) {
    const { routes, options } = fromRedirects(redirectsText(rules), { dialect: "cloudflare" });
    const router = createRouter(routes, options);
    // Bound once, because jiti, which runs this file, makes each use of an import a call to a proxy.
    return redirectFor.bind(undefined, router);
  },
  "Map and loop"(rules) {
    const isPlain = ({ source }: BenchRule): boolean => !/[*:]/.test(source);
    const plain = new Map(rules.filter(isPlain).map((rule) => [rule.source, rule.destination]));
    const others = inTurn(rules.filter((rule) => !isPlain(rule)));
    return (url) => {
      const path = pathOf(url);
      const location = plain.get(path);
      return location ? { status: 301, location } : others(path);
    };
  },
  "RegExp loop"(rules) {
    const find = inTurn(rules);
    return (url) => find(pathOf(url));
  },
  "url-pattern-list"(rules) {
    const list = new URLPatternList<string>();
    for (const { source, destination } of rules)
      list.addPattern(
        new URLPattern({ pathname: source }) as never,
        destination.replace(/:\w+$/, ""),
      );
    return (url) => {
      const found = list.match(url);
      const groups = found?.result.pathname.groups;
      return found && { status: 301, location: found.value + (groups?.id ?? groups?.[0] ?? "") };
    };
  },
};

const fill = (pattern: string): string => pattern.replace(/\*|:splat/, "a/b").replace(":id", "42");

/** Each call takes new URLs, freshly decoded, so that the whole list is in use and no string is hashed. */
function taskFor(find: Find, rules: BenchRule[], hit: boolean): Task & { batch: number } {
  const pick = seededPicker();
  const urlOf = ({ source }: BenchRule): string =>
    ORIGIN + fill(hit ? source : source.replace(/\d+/, "$&x"));
  const start = performance.now();
  for (const rule of Array.from({ length: 100 }, () => pick(rules))) {
    if (find(urlOf(rule))?.location !== (hit ? fill(rule.destination) : undefined))
      throw new Error(`A wrong answer for ${urlOf(rule)}`);
  }
  const fitting = Math.round((CALL_MS * 100) / (performance.now() - start));
  // Enough for the tenth of the rules that have params to come up in each call.
  const batch = fitting < 100 ? Math.max(fitting, 20) : MAX_BATCH;
  const kept: unknown[] = [];
  let urls: string[] = [];
  return {
    batch,
    prepare() {
      urls = Array.from({ length: batch }, () => Buffer.from(urlOf(pick(rules))).toString());
    },
    run() {
      for (let index = 0; index < batch; index++) kept[index & 63] = find(urls[index]);
    },
  };
}

export async function redirects(): Promise<void> {
  const tasks: Record<string, Task & { batch: number }> = {};
  const cases = SIZES.flatMap((size) => [`${size} hits`, `${size} misses`]);
  for (const size of SIZES) {
    const rules = redirectRules(size);
    for (const [name, build] of Object.entries(CONTENDERS)) {
      const find = build(rules);
      // A rule is read from its data on first use, as a server soon has done for all.
      if (name === "waytrie") for (const { source } of rules) find(ORIGIN + fill(source));
      tasks[`${name} ${size} hits`] = taskFor(find, rules, true);
      tasks[`${name} ${size} misses`] = taskFor(find, rules, false);
    }
  }
  const times = await measure(tasks, { rounds: 7, iterations: 9 });
  const rows = cases.map((each) => {
    const [ours, ...peers] = Object.keys(CONTENDERS).map(
      (name) => times[`${name} ${each}`] / tasks[`${name} ${each}`].batch,
    );
    return [each, (ours * 1e6).toFixed(0), ...peers.map((time) => ratio(time / ours))];
  });
  printTable(
    "Redirects: a peer's time over waytrie's",
    ["Rules", "waytrie, ns", ...Object.keys(CONTENDERS).slice(1)],
    rows,
  );
}
