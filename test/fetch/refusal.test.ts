import { expect, test } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, get } from "waytrie/fetch";
import { rawRequest } from "./raw.ts";

const router = createRouter([get("/a", () => new Response())]);
const ask = (options, url, method) =>
  createHandler(router, options)(rawRequest(url, { method }), "env");
const onRefusal = async (decision, { platform }) =>
  Response.json({ ...decision, platform }, { status: decision.status });

test.each([
  ["GET", "http://s.test/%ff", { status: 400, reason: expect.stringContaining("percent-escape") }],
  ["GET", "http://u@s.test/a", { status: 400, reason: expect.stringContaining("user name") }],
  ["PUT", "http://s.test/a", { status: 405, allow: ["GET", "HEAD"] }],
  ["GET", `http://s.test/${"a".repeat(70_000)}`, { status: 414 }],
])("onRefusal answers case %#", async (method, url, decision) => {
  const response = await ask({ onRefusal }, url, method);
  expect(await response.json()).toEqual({ ...decision, platform: ["env"] });
  expect(response.headers.get("allow")).toBe(decision.allow?.join(", ") ?? null);
});

test.each([
  ["OPTIONS", "/a", 204],
  ["GET", "//a", 308],
  ["GET", "/b", 404],
])("%s %s is no refusal", async (method, path, status) => {
  const options = { onRefusal: () => new Response(null, { status: 418 }) };
  expect((await ask(options, `http://s.test${path}`, method)).status).toBe(status);
});

test.each([
  [Response.redirect("http://s.test/"), "GET, HEAD"],
  [new Response(null, { status: 405, headers: { allow: "GET" } }), "GET"],
])("a 405 keeps its Allow, case %#", async (given, allow) => {
  const response = await ask({ onRefusal: () => given }, "http://s.test/a", "PUT");
  expect(response.headers.get("allow")).toBe(allow);
});

test("a fault in onRefusal goes to onError", async () => {
  const options = { onRefusal() {}, onError: (error) => new Response(error.message) };
  expect(await (await ask(options, "http://s.test/a", "PUT")).text()).toContain(
    "Return a Response",
  );
});
