import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** Runs in a process of its own, which may collect garbage at will. */
const SCRIPT = `
  import { createRouter } from "waytrie";
  import { createHandler, forward, methodOverride } from "waytrie/fetch";

  const seen = [];
  let aborts = 0;
  function app(request) {
    seen.push(new WeakRef(request));
    request.signal.addEventListener("abort", () => aborts++);
    return new Response();
  }
  const mount = (inner) => createHandler(createRouter([forward("/a", inner)]), { before: [methodOverride()] });
  const handler = mount(mount(app));

  async function serve(signal) {
    const request = new Request("https://a.test/a/a", { method: "POST", body: new URLSearchParams("_method=PUT"), signal });
    await handler(request);
    return request;
  }
  async function collect() {
    for (let round = 0; round < 12; round++) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      gc();
    }
  }

  for (let count = 0; count < 100; count++) await serve();
  const client = new AbortController();
  globalThis.open = await serve(client.signal);
  await collect();
  const alive = seen.filter((request) => request.deref()).length;
  client.abort();
  console.log(JSON.stringify({ alive, aborts }));`;

test("a forwarded request lives as long as the original does, and no longer", () => {
  const output = execFileSync(process.execPath, [
    "--expose-gc",
    "--input-type=module",
    "-e",
    SCRIPT,
  ]);
  expect(JSON.parse(output)).toEqual({ alive: 1, aborts: 1 });
});
