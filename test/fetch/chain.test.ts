import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, get, localeFallback } from "waytrie/fetch";
import { routerFor, serveSite } from "./sites.ts";

const ask = (handler, path, init) => handler(new Request(`https://shop.test${path}`, init));
const onError = (error) => new Response(error.message, { status: 500 });
const fail = () => {
  throw new Error("failed");
};
const pass = (_, next) => next();
const serve = (handler, pipeline, options) =>
  createHandler(createRouter([get("/", handler, { pipelines: ["p"] })]), {
    pipelines: { p: pipeline },
    onError,
    ...options,
  });

describe.each([
  ["a throw", fail, "failed"],
  ["a rejection", async () => fail(), "failed"],
  ["nothing", () => {}, 'for "/" gave undefined'],
  ["a promise of a string", async () => "text", 'gave "text"'],
])("%s", (_, faulty, words) => {
  const catcher = (_, next) =>
    next().catch(({ message }) => new Response(message, { status: 502 }));
  const upgrade = { headers: { upgrade: "websocket", "sec-websocket-key": "a" } };

  test.each([
    ["a handler goes to onError", serve(faulty, [pass]), 500],
    ["a guard goes to onError", serve(() => new Response(), [pass, faulty]), 500],
    ["a handler can be caught by a pipeline", serve(faulty, [catcher, pass]), 502],
    ["a handler is a response for before", serve(faulty, [], { before: [catcher] }), 500],
  ])("from %s", async (_, handler, status) => {
    const response = await ask(handler, "/", upgrade);
    expect(response.status).toBe(status);
    expect(await response.text()).toContain(words);
  });

  test("from before is a rejection for earlier middleware", async () => {
    expect((await ask(serve(fail, [], { before: [catcher, faulty] }), "/")).status).toBe(502);
  });
});

test("middleware that calls next and returns something else is checked", async () => {
  const forgets = (_, next) => void next();
  expect(
    (
      await ask(
        serve(() => new Response(), [forgets]),
        "/",
      )
    ).status,
  ).toBe(500);
});

test("a copy of a router serves the locale middleware", async () => {
  expect((await ask(serveSite({ ...routerFor() }), "/nl/about")).status).toBe(308);
  expect((await ask(serveSite({ ...routerFor() }), "/about?locale=nl")).status).toBe(307);
});

describe("before may call next twice", () => {
  const twice = (second) => async (context, next) => {
    await next();
    if (second) context.request = new Request(`https://shop.test${second}`);
    return next();
  };

  test.each([
    ["/about", undefined, 200],
    ["/nl/about", undefined, 308],
    ["/about", "/nl/about", 308],
    ["/nope", "/about", 200],
  ])("ahead of localeFallback, for %s and then %s", async (path, second, status) => {
    const before = [twice(second), localeFallback()];
    const handler = createHandler(routerFor(), { before, pipelines: { browser: [] } });
    expect((await ask(handler, path)).status).toBe(status);
  });

  test("and each pass starts afresh", async () => {
    function shout({ params }) {
      params.word += "!";
      return new Response(params.word);
    }
    const notFound = ({ route, params, attrs }) => Response.json([route, params, attrs]);
    const router = createRouter([get("/:word", shout, { attrs: { a: 1 } })]);
    const answer = (second) =>
      ask(createHandler(router, { before: [twice(second)], notFound }), "/hi");
    expect(await (await answer()).text()).toBe("hi!");
    expect(await (await answer("/a/b")).json()).toEqual([null, {}, {}]);
  });
});
