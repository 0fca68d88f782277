import { describe, expect, test } from "vitest";
import { createRouter, escapePattern } from "waytrie";
import { githubRoutes } from "../../bench/tables/github.ts";

test("every route of GitHub's table is found from a URL made for it", () => {
  const router = createRouter(githubRoutes());
  expect(router.routes.length).toBeGreaterThan(1000);
  expect(router.routes.map(({ path }) => path)).toContain(
    "/repos/:owner/:repo/compare/:base...:head",
  );
  for (const route of router.routes) {
    const params = {};
    const url = route.path.replace(/:(\w+)/g, (_, name) => {
      params[name] = `my ${name}`;
      return `my%20${name}`;
    });
    expect(router.match(route.method, url)).toEqual({ name: undefined, route, params });
  }
});

describe("results", () => {
  const data = { mutable: true };
  const router = createRouter([
    { method: "GET", path: "/", data },
    { method: "GET", path: "/users/:constructor/*rest", name: "user" },
  ]);

  test("are the caller's own", () => {
    const first = router.match("GET", "/users/%C3%A9/a/b");
    router.match("GET", "/users/other/c");
    expect(first.params).toStrictEqual({ constructor: "é", rest: ["a", "b"] });
    first.params.rest.push("c");
    router.match("GET", "/").params.extra = 1;
    expect(router.match("GET", "/users/%C3%A9/a/b").params.rest).toEqual(["a", "b"]);
    expect(router.match("GET", "/").params).toStrictEqual({});
  });

  test("hold a frozen route with the caller's data untouched", () => {
    const { route } = router.match("GET", "/");
    expect(
      [router, router.routes, route, route.attrs, route.pipelines].every(Object.isFrozen),
    ).toBe(true);
    expect(route.data).toBe(data);
    expect(Object.isFrozen(data)).toBe(false);
  });

  test("of resolve hold the URL's record", () => {
    expect(router.resolve("GET", "https://Shop.test:8/users/a%20b/?x=%#top").url).toEqual({
      host: "shop.test",
      segments: ["users", "a b"],
      trailingSlash: true,
      query: "x=%",
      fragment: "top",
    });
  });
});

describe("the longest URLs", () => {
  const router = createRouter([
    { path: "/one/:id" },
    { path: "/many/*rest" },
    { path: "/m/:a-:b-:c-:d" },
  ]);

  test.each(["a", "東"])("bind a param of 65,531 times %s", (character) => {
    const id = character.repeat(65536 - 5);
    expect(router.match("GET", `/one/${id}`).params.id).toBe(id);
    expect(router.resolve("GET", `/one/${id}a`)).toEqual({ status: 414 });
    expect(router.match("GET", `/one/${id}a`)).toBeNull();
  });

  test("bind 30,000 segments", () => {
    expect(router.match("GET", `/many${"/a".repeat(30_000)}`).params.rest).toHaveLength(30_000);
    expect(router.match("GET", `/many${"/".repeat(65_531)}`).params.rest).toHaveLength(65_530);
  });

  test("split 60,000 separators", () => {
    expect(router.match("GET", `/m/${"-".repeat(60_000)}`).params).toEqual({
      a: "-".repeat(59_994),
      b: "-",
      c: "-",
      d: "-",
    });
  });

  test("resolve a long run of dot segments", () => {
    expect(router.resolve("GET", `/${"../".repeat(20_000)}one/7?a`)).toEqual({
      status: 308,
      location: "/one/7?a",
    });
  });
});

test("segments of every length are found wherever they end", () => {
  for (let size = 1; size <= 140; size++) {
    const text = "x".repeat(size);
    const { match } = createRouter([{ path: `/:a/${text}/:b` }]);
    for (const a of ["y", "y".repeat(62), "y".repeat(63), "y".repeat(64), text]) {
      for (const url of [`/${a}/${text}/${text}`, `https://a.test/${a}/${text}/${text}?q=/`])
        expect(match("GET", url).params).toEqual({ a, b: text });
      expect(match("GET", `/${a}/${text.slice(1)}y/b`)).toBeNull();
    }
  }
});

describe("a table that is mostly text", () => {
  const paths = ["/", "/a", "/a/b", "/é", "/x%2Fy", "/x\\?y", "/x\\#y", "/%2541", "/A", "/:other"];
  const router = createRouter(
    paths.map((path) => ({ method: path === "/:other" ? "POST" : "GET", path })),
  );

  test.each([
    ["GET", "/", "/"],
    ["HEAD", "/a/b", "/a/b"],
    ["GET", "/a/?x", "/a"],
    ["GET", "/é", "/é"],
    ["GET", "/%41", "/A"],
    ["POST", "/a", "/:other"],
    ["GET", "/x/y", undefined],
    ["GET", "/x?y", undefined],
    ["GET", "/x#y", undefined],
    ["GET", "/a\0", undefined],
    ["GET", "", undefined],
  ])("answers %s %j as any other does", (method, url, path) => {
    expect(router.match(method, url)?.route.path).toBe(path);
  });
});

test("a location holds only what a header can", () => {
  const router = createRouter([{ path: "/:page" }]);
  expect(router.resolve("GET", "//é\r\n?a=\r\nSet-Cookie: é").location).toBe(
    "/%C3%A9%0D%0A?a=%0D%0ASet-Cookie:%20%C3%A9",
  );
});

test("1,000 routers alive at once each keep their own routes", () => {
  const routers = Array.from({ length: 1000 }, (_, data) =>
    createRouter([{ path: `/r${data}/:id${data}`, data }]),
  );
  for (const [index, router] of routers.entries()) {
    expect(router.match("GET", `/r${index}/x`)).toMatchObject({
      route: { data: index },
      params: { [`id${index}`]: "x" },
    });
    expect(router.match("GET", `/r${index + 1}/x`)).toBeNull();
  }
});

test.each(["/v1/things:batchGet", "/a*b/(c)/{d}/100%/?#\\", '/:"a"/+'])(
  "escapePattern matches just %s",
  (text) => {
    const router = createRouter([{ path: escapePattern(text) }]);
    const url = text.split("/").map(encodeURIComponent).join("/");
    expect([router.match("GET", url)?.params, router.match("GET", `${url}X`)]).toEqual([{}, null]);
  },
);

test("the deepest pattern falls back from every segment", () => {
  const paths = Array.from({ length: 256 }, (_, depth) => `${"/a".repeat(depth)}/:last(b)`);
  const { match } = createRouter([...paths, "/a".repeat(256), "/*rest"].map((path) => ({ path })));
  expect(match("GET", `${"/a".repeat(255)}/b`).params).toEqual({ last: "b" });
  expect(match("GET", "/a".repeat(300)).params.rest).toHaveLength(300);
});
