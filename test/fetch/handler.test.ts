import { describe, expect, test, vi } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, get, methodOverride, patch, post } from "waytrie/fetch";
import { locales, translations } from "waytrie/i18n";
import { loadRouter, saveRouter } from "waytrie/image";
import { routeErrorOf } from "../route-error.ts";

const ask = (handler, path, init, ...platform) =>
  handler(new Request(`https://shop.test${path}`, init), ...platform);
const hello = () => new Response("hello", { headers: { "x-kept": "1" } });
const extensions = [
  locales({ locales: ["en", "nl"], defaultLocale: "en" }),
  translations({ nl: { products: "producten" } }),
];

test.each([
  ["GET", "/a", 200, {}, "hello"],
  ["HEAD", "/a", 200, { "x-kept": "1" }, ""],
  ["GET", "//a?x=1", 308, { location: "/a?x=1" }, ""],
  ["GET", "/%ff", 400, {}, "Bad Request"],
  ["GET", "/b", 404, { "content-type": "text/plain; charset=utf-8" }, "Not Found"],
  ["HEAD", "/b", 404, {}, ""],
  ["PUT", "/a", 405, { allow: "GET, HEAD, POST" }, "Method Not Allowed"],
  ["OPTIONS", "/a", 204, { allow: "GET, HEAD, POST" }, ""],
  ["GET", `/a?${"a".repeat(70_000)}`, 414, {}, "URI Too Long"],
])("case %#: %s", async (method, path, status, headers, body) => {
  const response = await ask(
    createHandler(createRouter([get("/a", hello), post("/a", hello)])),
    path,
    { method },
  );
  expect([response.status, await response.text()]).toEqual([status, body]);
  expect(Object.fromEntries(response.headers)).toMatchObject(headers);
});

test("before sees every request, and pipelines those that matched, in order", async () => {
  const log = [];
  const note = (name) => async (context, next) => {
    log.push(`${name} ${context.route?.path}`);
    const response = await next();
    log.push(`${name} ${response.status}`);
    return response;
  };
  const router = createRouter([
    { pipelines: ["outer"], routes: [get("/a", hello, { pipelines: ["inner"] })] },
  ]);
  const notFound = () => new Response(null, { status: 410 });
  const handler = createHandler(router, {
    before: [note("before")],
    pipelines: { inner: [note("inner")], outer: [note("outer")] },
    notFound,
  });
  await ask(handler, "/a");
  await ask(handler, "/b");
  expect(log).toEqual([
    "before undefined",
    "outer /a",
    "inner /a",
    "inner 200",
    "outer 200",
    "before 200",
    "before undefined",
    "before 410",
  ]);
});

test("requests in flight keep their own branch, params and state", async () => {
  const waiting = [];
  const show = ({ params, state, attrs, platform, path, url, alternatives }) =>
    Response.json([
      params.id,
      state.id,
      attrs.locale,
      platform,
      path("product", params),
      url("product", params),
      alternatives().find(({ current }) => current).href,
    ]);
  const hold = async ({ state, params }, next) => {
    state.id = params.id;
    await new Promise((resolve) => waiting.push(resolve));
    return next();
  };
  const router = createRouter(
    [get("/products/:id", show, { name: "product", pipelines: ["hold"] })],
    { extensions },
  );
  const handler = createHandler(router, { pipelines: { hold: [hold] } });
  const paths = Array.from({ length: 20 }, (_, id) =>
    id % 2 ? `/nl/producten/${id}` : `/products/${id}`,
  );
  const responses = paths.map((path, id) => ask(handler, path, {}, id));
  await vi.waitUntil(() => waiting.length === paths.length);
  for (const release of waiting.reverse()) release();
  for (const [id, path] of paths.entries()) {
    expect(await (await responses[id]).json()).toEqual([
      `${id}`,
      `${id}`,
      id % 2 ? "nl" : "en",
      [id],
      path,
      `https://shop.test${path}`,
      path,
    ]);
  }
});

describe("errors", () => {
  const fail = () => {
    throw new Error("secret");
  };
  const router = createRouter([get("/throws", fail), get("/forgets", () => {})]);

  test.each([
    ["/throws", {}, "secret"],
    ["/forgets", {}, "Return a Response"],
    ["/other", { before: [fail] }, "secret"],
    ["/forgets", { onError: fail }, "secret"],
  ])("at %s are logged, and leak nothing", async (path, options, logged) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const response = await ask(createHandler(router, options), path);
    expect([response.status, await response.text()]).toEqual([500, "Internal Server Error"]);
    expect(log.mock.lastCall[0].message).toContain(logged);
    log.mockRestore();
  });

  test("go to onError", async () => {
    const onError = (error, { route }) => new Response(`${route.path} ${error.message}`);
    expect(await (await ask(createHandler(router, { onError }), "/throws")).text()).toBe(
      "/throws secret",
    );
  });

  test.each([
    [get("/", hello, { pipelines: ["constructor"] }), 'no pipeline is named "constructor"'],
    [{ path: "/" }, "not a handler"],
  ])("in the table stop the start", (route, words) => {
    expect(routeErrorOf(() => createHandler(createRouter([route]))).message).toContain(words);
  });
});

describe("methodOverride", () => {
  const echo = async ({ request }) =>
    new Response(`${request.method} ${(await request.text()).includes("_method")}`);
  const handler = createHandler(createRouter([post("/", echo), patch("/", echo)]), {
    before: [methodOverride()],
  });
  const multipart = new FormData();
  multipart.set("_method", "PATCH");

  test.each([
    [{ body: new URLSearchParams("_method=patch") }, "PATCH true"],
    [{ body: multipart }, "PATCH true"],
    [{ body: new URLSearchParams("_method=GET") }, "POST true"],
    [{ body: "_method=PATCH" }, "POST true"],
    [{ method: "PATCH", body: new URLSearchParams("_method=DELETE") }, "PATCH true"],
    [{ body: "_method", headers: { "content-type": "multipart/form-data" } }, "POST true"],
  ])("leaves the body readable, case %#", async (init, expected) => {
    expect(await (await ask(handler, "/", { method: "POST", ...init })).text()).toBe(expected);
  });
});

test("the answer is always a promise, and a context can be spread", async () => {
  const show = (context) => {
    const { params, path, url } = { ...context };
    return Response.json([path("a", params), url("a", params)]);
  };
  const answer = ask(createHandler(createRouter([get("/:id", show, { name: "a" })])), "/7");
  expect(answer).toBeInstanceOf(Promise);
  expect(await (await answer).json()).toEqual(["/7", "https://shop.test/7"]);
});

test.each([[[hello]], [[[hello]]], [[{ name: "a" }, hello]]])(
  "middleware after a handler is refused, case %#",
  (more) => {
    expect(routeErrorOf(() => get("/admin", hello, ...more)).message).toContain("pipelines");
  },
);

describe("on an image", () => {
  const routes = ["/a", "/b", "/c"].map((path) => ({
    path,
    pipelines: path === "/c" ? ["p"] : [],
  }));
  const image = saveRouter(createRouter(routes));

  test("a route that the data option leaves without a handler stops the start", () => {
    const router = loadRouter(image, { data: ({ path }) => (path === "/b" ? undefined : hello) });
    const error = routeErrorOf(() => createHandler(router, { pipelines: { p: [] } }));
    expect([error.route, error.code]).toEqual(["/b", "bad-definition"]);
  });

  test("handlers by name fill what the data option leaves, and need no route decoded", async () => {
    const named = saveRouter(createRouter(["a", "b"].map((name) => ({ path: `/${name}`, name }))));
    const data = vi.fn(({ name }) => (name === "a" ? hello : undefined));
    const b = () => new Response("b");
    const lazy = createHandler(loadRouter(named, { data }), { handlers: { a: hello, b } });
    expect(await (await ask(lazy, "/b")).text()).toBe("b");
    expect(data.mock.calls.map(([route]) => route.path)).toEqual(["/b"]);
    const mixed = createHandler(loadRouter(named, { data }), { handlers: { b } });
    expect(await (await ask(mixed, "/a")).text()).toBe("hello");
  });

  test("a data callback that throws on a first match goes to onError", async () => {
    const named = saveRouter(createRouter([{ path: "/a", name: "a" }]));
    const data = () => JSON.parse("{");
    const onError = (error) => new Response(error.name);
    const handler = createHandler(loadRouter(named, { data }), { handlers: { a: hello }, onError });
    expect(await (await ask(handler, "/a")).text()).toBe("SyntaxError");
  });

  test("an unknown pipeline stops the start", () => {
    const router = loadRouter(image, { data: () => hello });
    expect(routeErrorOf(() => createHandler(router)).code).toBe("unknown-pipeline");
  });
});

describe("handlers by name", () => {
  const built = createRouter([
    { path: "/a/:id", name: "a" },
    { path: "/b", name: "b", data: { title: "B" } },
  ]);
  const a = ({ params, path }) => new Response(path("a", params));
  const b = ({ route }) => new Response(route.data.title);

  describe.each([built, loadRouter(saveRouter(built))])("router %#", (router) => {
    test("serve the routes of those names", async () => {
      const handler = createHandler(router, { handlers: { a, b } });
      const texts = ["/a/7", "/b"].map(async (path) => (await ask(handler, path)).text());
      expect(await Promise.all(texts)).toEqual(["/a/7", "B"]);
    });

    test.each([
      [{ a }, 'Add "b" to "handlers"'],
      [{ a, b, bb: b }, '"handlers" has "bb", which names no route. Did you mean "b"?'],
      [{ a, c: b }, '"handlers" has "c"'],
      [{ a, b: "text" }, "a function for each name"],
    ])("stop the start if they do not fit, case %#", (handlers, words) => {
      expect(routeErrorOf(() => createHandler(router, { handlers })).message).toContain(words);
    });
  });

  test("are not needed, nor taken, for a route that has its own", () => {
    const router = createRouter([get("/", hello, { name: "own" }), { path: "/a/:id", name: "a" }]);
    expect(createHandler(router, { handlers: { a } })).toBeTypeOf("function");
    const twice = () => createHandler(router, { handlers: { a, own: hello } });
    expect(routeErrorOf(twice).message).toContain("a handler of its own");
  });
});

test.each([
  [[], { auth: [], log: [] }, ['nothing runs "auth" or "log"']],
  [["auth"], { auth: [], log: [] }, []],
  [[], {}, []],
])("routes that name %j of the pipelines %j get the warnings %j", (names, pipelines, words) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const built = createRouter([{ path: "/", name: "a", pipelines: names }]);
  for (const router of [built, loadRouter(saveRouter(built))]) {
    warn.mockClear();
    createHandler(router, { handlers: { a: hello }, pipelines });
    expect(warn.mock.calls).toEqual(words.map((each) => [expect.stringContaining(each)]));
  }
  warn.mockRestore();
});

describe("an object that wraps a router", () => {
  const show = ({ params, path, url }) => Response.json([path("a", params), url("a", params)]);
  const router = createRouter([get("/products/:id", show, { name: "a", pipelines: ["mark"] })], {
    extensions,
  });
  const mark = async (_, next) => new Response((await next()).body, { status: 201 });
  const resolve = (method, url) => router.resolve(method, url.replace("/old/", "/nl/producten/"));
  const handler = createHandler({ ...router, resolve }, { pipelines: { mark: [mark] } });

  test("is served through its own resolve, with pipelines and links", async () => {
    const response = await ask(handler, "/old/7");
    expect([response.status, await response.json()]).toEqual([
      201,
      ["/nl/producten/7", "https://shop.test/nl/producten/7"],
    ]);
    expect((await ask(handler, "/old/7", { method: "PUT" })).status).toBe(405);
    expect((await ask(handler, "/other")).status).toBe(404);
  });

  test("has its routes checked at the start", () => {
    expect(routeErrorOf(() => createHandler({ ...router })).code).toBe("unknown-pipeline");
  });

  test.each([undefined, {}, []])("%j is none", (other) => {
    expect(routeErrorOf(() => createHandler(other)).message).toContain("no router");
  });
});

test.each([
  { before: hello },
  { before: [hello, "cors"] },
  { pipelines: { auth: hello } },
  { pipelines: [[hello]] },
  { onRefusal: {} },
])("options of the wrong kind stop the start, case %#", (options) =>
  expect(routeErrorOf(() => createHandler(createRouter([]), options)).code).toBe("bad-option"),
);
