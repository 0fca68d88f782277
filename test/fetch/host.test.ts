import { describe, expect, test } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, forward, get } from "waytrie/fetch";
import { rawRequest } from "./raw.ts";

const hostOf = (request) => new Response(`${request.headers.get("host")}`);
const show = ({ request }) => hostOf(request);
const tenants = (route) => createRouter([{ host: ":tenant.s.test", routes: [route] }, route]);

describe.each([
  ["a handler beside hosts", createHandler(tenants(get("/x", show)))],
  [
    "a pipeline",
    createHandler(tenants(get("/x", show, { pipelines: ["p"] })), { pipelines: { p: [show] } }),
  ],
  ["a copy of a router", createHandler({ ...createRouter([get("/x", show)]) })],
  ["before", createHandler(createRouter([]), { before: [show] })],
  ["an inner app", createHandler(createRouter([forward("/x", hostOf)]))],
  ["an unstripped app", createHandler(createRouter([forward("/x", hostOf, { strip: false })]))],
])("%s", (_, handler) => {
  test.each([
    ["http://mine.s.test/x", "other.s.test", "mine.s.test"],
    ["https://s.test/x", "www.s.test", "s.test"],
    ["http://mine.s.test:8080/x", "mine.s.test", "mine.s.test:8080"],
    ["http://mine.s.test/x", "mine.s.test:443", "mine.s.test"],
    ["http://mine.s.test/x", "mine.s.test/x", "mine.s.test"],
    ["http://mine.s.test/x", "", "mine.s.test"],
    ["http://%6dine.s.test/x", "%6dine.s.test", "mine.s.test"],
    ["http://mine.s.test/x", "MINE.s.test:80", "MINE.s.test:80"],
    ["https://mine.s.test/x", "mine.s.test:443", "mine.s.test:443"],
    ["http://mine.s.test/x", undefined, "null"],
  ])("at %s with Host %j sees %s", async (url, host, seen) => {
    const request = rawRequest(url, { headers: host === undefined ? {} : { host } });
    expect(await (await handler(request)).text()).toBe(seen);
    expect(request.headers.get("host")).toBe(host ?? null);
  });
});

test("the header follows a URL that before has rewritten", async () => {
  const rewrite = (context, next) => {
    context.request = new Request("http://acme.s.test/x", context.request);
    return next();
  };
  const handler = createHandler(tenants(get("/x", show)), { before: [rewrite] });
  const response = await handler(
    new Request("http://internal/", { headers: { host: "internal" } }),
  );
  expect(await response.text()).toBe("acme.s.test");
});

test.each([
  ["/x?a", {}, 200, "http://localhost/x?a"],
  ["//evil.test/x", {}, 200, "http://localhost//evil.test/x"],
  ["/x", { host: "a^b" }, 400, "Bad Request"],
  ["*", {}, 400, "Bad Request"],
])("the bare target %s with %j gets %i", async (url, headers, status, text) => {
  const handler = createHandler(
    createRouter([get("/*", ({ request }) => new Response(request.url))]),
  );
  const response = await handler(rawRequest(url, { headers }));
  expect([response.status, await response.text()]).toEqual([status, text]);
});

test.each([
  "http://mine.s.test/x",
  "http://MINE.s.test:80/x",
  "http://127.0.0.1/x",
  "http://[::1]/a%20b",
])("a request for %s with its own Host is not copied, so it can still be upgraded", async (url) => {
  const request = rawRequest(url, { headers: { host: url.split("/")[2] } });
  const handler = createHandler(
    tenants(get("/*", (context) => Response.json(context.request === request))),
  );
  expect(await (await handler(request)).json()).toBe(true);
});

test("before does not run for a URL with two readings, and cannot hand one on", async () => {
  const seen = [];
  const spoil = (context, next) => {
    seen.push(context.request.url);
    context.request = rawRequest("http://u@s.test/x");
    return next();
  };
  const handler = createHandler(tenants(get("/x", show)), { before: [spoil] });
  for (const host of ["a..s.test", `${"a.".repeat(512)}test`, "s.test"])
    expect((await handler(rawRequest(`http://${host}/x`))).status).toBe(400);
  expect(seen).toEqual(["http://s.test/x"]);
});
