// The handler from the packed tarball, behind real servers, with requests that `fetch` cannot make.

import { once } from "node:events";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { WORKLOADS } from "../bench/match/workloads.ts";
import { SERVER_NAMES, sendRaw, startServer } from "./serve.ts";

const entry = join(inject("installed").project, "served.js");
const { routes, samples } = WORKLOADS.github();
buildSync({
  stdin: {
    contents: `import { createApp } from "./served-app.ts"; export default createApp(${JSON.stringify(routes)});`,
    resolveDir: "runtimes",
  },
  outfile: entry,
  bundle: true,
  format: "esm",
  packages: "external",
});

describe.each(SERVER_NAMES)("%s", (name) => {
  let server = { origin: "", stop() {} };
  beforeAll(async () => {
    server = await startServer(name, entry);
  });
  afterAll(() => server.stop());

  const open = (line, host = "s.test", ...more) =>
    sendRaw(server, [`${line} HTTP/1.1`, `Host: ${host}`, ...more]);
  async function ask(...request) {
    const response = await open(...request);
    response.socket.destroy();
    return response;
  }
  const readLog = async () => (await fetch(`${server.origin}/log`)).json();

  test("serves GitHub's table", async () => {
    const oneEach = new Map(samples.map((sample) => [sample.route, sample]));
    expect(oneEach.size).toBe(routes.length);
    for (const { method, url, route, params } of oneEach.values()) {
      const response = await fetch(`${server.origin}/github${url}`, { method });
      expect(await response.json()).toEqual([route, params]);
    }
  });

  test("lets an ordinary request through, and stops a guarded one", async () => {
    expect((await ask("GET /api/x")).headers).toMatchObject({ "x-host": "s.test", "x-path": "/x" });
    expect((await ask("GET /api/admin/x")).status).toBe(401);
    expect((await ask("GET /api/x", "admin.s.test")).status).toBe(401);
  });

  test.each([
    ["/api/admin\\x"],
    ["/api\\admin"],
    ["/api/x\\..\\admin"],
    ["/api/x/../admin"],
    ["/api/x/%2e%2E/admin"],
    ["/api/./admin"],
    ["/api/%61dmin"],
    ["/api/x", "%61dmin.s.test"],
    ["/api/x", "admin%2es.test"],
    ["/api/x", "ADMIN.s.test.:80"],
    ["/api/x", "ad\tmin.s.test"],
    ["/api/x", "u@admin.s.test"],
    ["/api/x", "ad%C2%ADmin.s.test"],
    ["http://admin.s.test/api/x"],
    ["http://%61dmin.s.test/api/x", "%61dmin.s.test"],
    ["http://s.test/api/x", "admin.s.test"],
  ])("has no way round a guard by %s on %s", async (target, host) => {
    const { status, headers } = await ask(`GET ${target}`, host);
    // These take the host from the header alone, so the app sees one that has no guard.
    if (status === 200 && ["bun", "workerd"].includes(name) && target.startsWith("http"))
      expect([headers["x-host"], host]).toEqual(["s.test", undefined]);
    else expect([400, 401]).toContain(status);
  });

  test.each(["/api/.x/../admin", "/api/.x/./../admin", "/api/.x/../../api/admin"])(
    "leads %s to the guard, whether or not new URL resolves it",
    async (target) => {
      const { status, headers } = await ask(`GET ${target}`);
      expect([
        [401, undefined],
        [308, "/api/admin"],
      ]).toContainEqual([status, headers.location]);
    },
  );

  test.each(["a^b", "a b", "[", "s.test:99999", "%"])("answers Host: %s with 400", async (host) => {
    expect((await ask("GET /api/x", host)).status).toBe(400);
  });

  test("answers TRACE without a 500", async () => {
    expect(["bun", "workerd"].includes(name) ? [200] : [405, 501]).toContain(
      (await ask("TRACE /api/x")).status,
    );
  });

  test("keeps the prefix in an inner app's redirect", async () => {
    const { headers } = await ask("GET /inner/users/", "s.test", "X-Forwarded-Prefix: /forged");
    expect(headers.location).toBe("/inner/users");
  });

  test.each([
    ["/text", "11"],
    ["/json", "17"],
  ])("gives HEAD %s the length and type of GET", async (path, length) => {
    const [head, get] = [await ask(`HEAD ${path}`), await ask(`GET ${path}`)];
    expect(head.headers["content-length"]).toBe(length);
    expect(head.headers["content-type"]).toMatch(/^text\/plain|^application\/json/);
    const typeOf = ({ headers }) => headers["content-type"].replace(" ", "");
    expect(typeOf(head)).toBe(typeOf(get));
  });

  test("gives HEAD of an endless stream no length", async () => {
    const { status, headers } = await ask("HEAD /endless");
    expect([status, headers["content-length"]]).toEqual([200, undefined]);
  });

  test("hands on a body, and reads _method", async () => {
    const body = new URLSearchParams({ _method: "PUT" });
    for (const path of ["/echo", "/form"]) {
      const response = await fetch(server.origin + path, { method: "POST", body });
      expect(await response.text()).toBe("_method=PUT");
    }
  });

  test("fires the signal when the client leaves", async () => {
    const { socket } = await open("GET /endless");
    await readLog();
    const { aborts } = await readLog();
    socket.destroy();
    await expect.poll(async () => (await readLog()).aborts, { timeout: 5000 }).toBe(aborts + 1);
  });

  test.skipIf(name.startsWith("node")).each(["/socket/a", "/upgrade"])(
    "connects a WebSocket at %s",
    async (path) => {
      const { status, socket } = await open(
        `GET ${path}`,
        "s.test",
        "Connection: Upgrade",
        "Upgrade: websocket",
        "Sec-WebSocket-Version: 13",
        `Sec-WebSocket-Key: ${btoa("0123456789abcdef")}`,
      );
      expect(status).toBe(101);
      socket.write("\x81\x82\0\0\0\0hi", "latin1");
      expect(await once(socket, "data")).toEqual(["\x81\x02hi"]);
      socket.destroy();
    },
  );

  test("has logged no error", async () => {
    expect((await readLog()).errors).toEqual([]);
  });
});
