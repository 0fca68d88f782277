import { expect, test, vi } from "vitest";
import { createRouter } from "waytrie";
import { createHandler, forward, get, head } from "waytrie/fetch";

const ask = (route) =>
  createHandler(createRouter([route]))(new Request("https://shop.test/", { method: "HEAD" }));
const streamOf = (chunks) => ReadableStream.from(chunks);
const BYTE = Uint8Array.of(1);

test.each([
  ["a text", () => new Response("hello wörld", { status: 201, statusText: "Made" }), "12"],
  ["bytes", () => new Response(new Uint8Array(300_000)), "300000"],
  ["a short stream", () => new Response(streamOf([BYTE, BYTE, BYTE])), "3"],
  ["a stated length", () => new Response("a", { headers: { "content-length": "5" } }), "5"],
  ["an encoded body", () => new Response("a", { headers: { "content-encoding": "br" } }), null],
  [
    "a chunked body",
    () => new Response("a", { headers: { "transfer-encoding": "chunked" } }),
    null,
  ],
  ["a stream of strings", () => new Response(streamOf(["a"])), null],
  ["a stream that fails", () => new Response(new ReadableStream({ pull: (s) => s.error() })), null],
  ["an empty body", () => new Response(""), null],
])("HEAD of %s", async (_, respond, length) => {
  const { body, headers, status, statusText } = await ask(get("/", respond));
  const full = respond();
  expect([body, headers.get("content-length")]).toEqual([null, length]);
  expect([status, statusText]).toEqual([full.status, full.statusText]);
  expect(headers.get("content-type")).toBe(full.headers.get("content-type"));
});

test.each([
  ["small chunks", (stream) => stream.enqueue(BYTE), {}],
  ["large chunks", (stream) => stream.enqueue(new Uint8Array(65536)), {}],
  ["nothing yet", () => new Promise(() => {}), {}],
  ["a stated length", (stream) => stream.enqueue(BYTE), { "content-length": "9" }],
])("a stream of %s is cancelled within 20 chunks", async (_, make, headers) => {
  const [pull, cancel] = [vi.fn(make), vi.fn()];
  const respond = () => new Response(new ReadableStream({ pull, cancel }), { headers });
  const response = await ask(get("/", respond));
  expect(response.headers.get("content-length")).toBe(headers["content-length"] ?? null);
  expect(cancel).toHaveBeenCalledOnce();
  expect(pull.mock.calls.length).toBeLessThanOrEqual(20);
});

test("the body of a HEAD route says nothing of GET's", async () => {
  const { body, headers } = await ask(head("/", () => new Response("ok")));
  expect([body, headers.get("content-length")]).toEqual([null, null]);
});

test("an app that takes HEAD for GET is measured", async () => {
  const { headers } = await ask(forward("/", () => new Response("ok")));
  expect(headers.get("content-length")).toBe("2");
});

test("a body that the app is reading is left to it", async () => {
  const response = new Response("ok");
  const reader = response.body.getReader();
  expect((await ask(get("/", () => response))).body).toBeNull();
  expect((await reader.read()).value).toHaveLength(2);
});

test("a response that cannot be copied is left to the server", async () => {
  const odd = { status: 700 };
  expect(await ask(get("/", () => odd))).toBe(odd);
});
