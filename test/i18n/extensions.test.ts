import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { branches, interpolation, locales, translations } from "waytrie/i18n";
import { routeErrorOf } from "../route-error.ts";
import { shop } from "./shop.ts";

const build = (routes, ...extensions) => createRouter(routes, { extensions }).routes;
const paths = (...args) => build(...args).map(({ host = "", path }) => host + path);

describe("branches", () => {
  test("yield a variant for every node, depth first", () => {
    expect(
      shop.routes
        .slice(0, 4)
        .map(({ branch, path, attrs }) => [branch, path, attrs.locale, attrs.label]),
    ).toEqual([
      ["global", "/", "en-150", "Global"],
      ["/europe", "/europe", "en-150", "Europe"],
      ["nl", "/europe/nl", "nl_NL", "The Netherlands"],
      ["fr", "/", "fr", "Global"],
    ]);
  });

  test("take their ids from host and prefix", () => {
    const tree = [{ branches: [{ host: "a.test", branches: [{ path: "/b/" }] }] }];
    expect(build([{ path: "/" }], branches(tree)).map(({ branch }) => branch)).toEqual([
      "/",
      "a.test",
      "a.test/b",
    ]);
  });

  test("on a scope leave the other routes alone, on every host", () => {
    const router = createRouter([
      { path: "/health" },
      { extensions: [branches([{}, { host: "a.test" }])], routes: [{ path: "/a" }] },
    ]);
    expect(router.routes).toHaveLength(3);
    expect(router.match("GET", "https://a.test/health").route.path).toBe("/health");
  });

  test.each([
    [() => branches([{}, {}]), 'Two branches have the id "/"'],
    [() => branches([{ prefix: "/nl" }]), 'unknown key "prefix"'],
    [() => branches([]), "one or more"],
    [
      () => build([{ path: "/", branches: ["/n"] }], branches([{ path: "/nl" }])),
      'Did you mean "/nl"?',
    ],
    [
      () =>
        build(
          Array(1000).fill({ path: "/" }),
          branches(Array.from({ length: 501 }, (_, id) => ({ id: `${id}` }))),
        ),
      "more than 500000 routes",
    ],
  ])("refuse case %#", (call, words) => {
    expect(routeErrorOf(call).message).toContain(words);
  });
});

describe("translations", () => {
  const dutch = (path, catalog) =>
    paths(
      [{ path }],
      branches([{ path: "/nl", attrs: { locale: "nl_BE" } }]),
      translations(catalog),
    )[0];

  test.each([
    ["/a/b/c", { nl: { a: "x", b: "y" }, "NL-be": { b: "z", c: "" } }, "/nl/x/z/c"],
    ["/a/:a/*b", { nl: { a: "x", b: "y" } }, "/nl/x/:a/*b"],
    ["/page-:n(\\d+)", { nl: { "page-:n(\\d+)": ":n(\\d+)-pagina" } }, "/nl/:n(\\d+)-pagina"],
    ["/caf%C3%A9", { nl: { "cafe\u0301": "kroeg" } }, "/nl/kroeg"],
    ["/:a/of/:b", { nl: { "/:a/of/:b": "/:b/heeft/een/:a", of: "van" } }, "/nl/:b/heeft/een/:a"],
    ["/constructor/__proto__", { nl: {} }, "/nl/constructor/__proto__"],
  ])("of %s", (path, catalog, expected) => {
    expect(dutch(path, catalog)).toBe(expected);
  });

  test.each([
    ["/p/:id", { "/p/:id": "/product" }, 'changes the params. Keep exactly ":id"'],
    ["/p-:id(\\d+)", { "p-:id(\\d+)": "n-:id" }, 'Keep exactly ":id(\\d+)"'],
    ["/a", { a: "b:c" }, "adds a param"],
    ["/a", { a: "b/c" }, 'puts a "/" in a segment'],
    ["/a", { a: "b%2Fc" }, 'puts a "/" in a segment'],
    ["/a", { a: ".." }, "dot segment"],
    ["/a", { a: "wat?" }, 'write "\\?"'],
  ])("of %s refuse %j", (path, nl, words) => {
    const error = routeErrorOf(() => dutch(path, { nl }));
    expect(error).toMatchObject({ code: "bad-translation", route: path });
    expect(error.message).toContain('in "nl_BE"');
    expect(error.message).toContain(words);
  });

  test("name both pages that end up alike", () => {
    const extensions = [
      locales({ locales: ["en", "nl"], defaultLocale: "en" }),
      translations({ nl: { shop: "winkel", store: "winkel" } }),
    ];
    const { message } = routeErrorOf(() =>
      build([{ path: "/shop" }, { path: "/store" }], ...extensions),
    );
    expect(message).toMatch(
      /declared "\/shop".*declared "\/store".*Give one another path, prefix or translation/,
    );
  });

  test.each([
    [{}, 'Route "/a": it has no locale. Put locales() or branches() before'],
    [{ locale: "xx" }, 'Route "/a": its locale "xx" names no known language. Use a language tag'],
  ])("need a locale, not %j", (attrs, words) => {
    expect(routeErrorOf(() => build([{ path: "/a", attrs }], translations({}))).message).toContain(
      words,
    );
  });

  test("have a limit", () => {
    const nl = Object.fromEntries(Array.from({ length: 100_001 }, (_, id) => [id, "a"]));
    expect(routeErrorOf(() => translations({ nl })).message).toContain("more than 100000 entries");
  });
});

describe("interpolation", () => {
  test("fills in text that stays text", () => {
    const router = createRouter(
      [{ path: "/#{area}/:size#{unit}", attrs: { area: ":a/*b?%41", unit: "kg" } }],
      { extensions: [interpolation()] },
    );
    expect(router.match("GET", "/:a%2F*b%3F%2541/7kg").params).toEqual({ size: "7" });
    expect(router.match("GET", "/x/7kg")).toBeNull();
  });

  test("goes with translations in either order", () => {
    const routes = [{ path: "/#{locale}/products", attrs: { locale: "nl" } }];
    const extensions = [interpolation(), translations({ nl: { products: "producten" } })];
    expect([paths(routes, ...extensions), paths(routes, ...extensions.reverse())]).toEqual([
      ["/nl/producten"],
      ["/nl/producten"],
    ]);
  });

  test("refuses a missing attribute", () => {
    expect(
      routeErrorOf(() => build([{ path: "/#{toString}" }], interpolation())).message,
    ).toContain('"toString" is missing');
  });
});

test("a translation keeps quoted names and a wildcard's plus, and may change its text", () => {
  const translate = (nl) =>
    createRouter(
      [
        { path: '/team-:"team-id"/*file.txt', attrs: { locale: "nl" } },
        { path: "/a/*b+", attrs: { locale: "nl" } },
      ],
      {
        extensions: [translations({ nl })],
      },
    );
  const { routes } = translate({
    'team-:"team-id"': 'ploeg-:"team-id"',
    "*file.txt": "*file.tekst",
  });
  expect(routes[0].path).toBe('/ploeg-:"team-id"/*file.tekst');
  expect(routeErrorOf(() => translate({ "/a/*b+": "/c/*b" })).message).toContain(
    'Keep exactly "*b+"',
  );
});

describe("locales", () => {
  test.each([
    [{ locales: ["nl_BE", "en"] }, ["/", "/nl-be"]],
    [{ locales: ["en", "nl"], prefixDefault: true }, ["/en", "/nl"]],
    [{ locales: ["en", "nl-BE", "nl-NL"], prefix: "language" }, ["/", "/nl", "/nl-nl"]],
    [{ locales: ["en", "nl-BE", "nl"], prefix: "language" }, ["/", "/nl-be", "/nl"]],
    [
      { locales: ["en", "nl-BE", "fr-BE", "de"], prefix: ["region", "language"] },
      ["/", "/be", "/fr", "/de"],
    ],
    [
      { locales: ["en", "en-GB", "de"], prefix: ["regionName", "languageName"] },
      ["/", "/united-kingdom", "/deutsch"],
    ],
    [
      { locales: ["en", "nl", { locale: "fy", path: "/nl" }], prefix: "languageName" },
      ["/", "/nederlands", "/nl"],
    ],
    [
      { locales: ["en", { locale: "nl", host: "a.be" }, { locale: "fr", host: "a.be" }] },
      ["/", "a.be/", "a.be/fr"],
    ],
  ])("prefix %j", (options, expected) => {
    expect(paths([{ path: "/" }], locales({ defaultLocale: "en", ...options }))).toEqual(expected);
  });

  test("set attrs", () => {
    const [route] = build(
      [{ path: "/" }],
      locales({
        locales: [{ locale: "nl_BE", attrs: { currency: "EUR" } }],
        defaultLocale: "nl-be",
      }),
    );
    expect(route.branch).toBe("nl_BE");
    expect(route.attrs).toEqual({
      locale: "nl_BE",
      language: "nl",
      region: "BE",
      languageName: "Nederlands",
      regionName: "België",
      currency: "EUR",
    });
  });

  test.each([
    [["en", "xx"], '"xx" is malformed or names no known language'],
    [["en", "en--US"], "Use a language tag"],
    [["en", "und"], "no known language"],
    [["en", "nl_BE", "nl-be"], "List it once"],
    [["nl"], "is not among the locales"],
  ])("refuse %j", (list, words) => {
    expect(routeErrorOf(() => locales({ locales: list, defaultLocale: "en" })).message).toContain(
      words,
    );
  });
});
