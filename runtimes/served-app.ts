// The app that servers.test.ts puts behind each runtime's server.

import { createRouter } from "waytrie";
import { createHandler, forward, get, methodOverride, put } from "waytrie/fetch";

const log = { errors: [], aborts: 0 };

/** Says in headers what `new URL` makes of the request. */
function report(request) {
  const { hostname, pathname } = new URL(request.url);
  return new Response(null, { headers: { "x-host": hostname, "x-path": encodeURI(pathname) } });
}

function endless(request) {
  request.signal.addEventListener("abort", () => log.aborts++);
  const wait = () => new Promise((resolve) => setTimeout(resolve, 20));
  const pull = (stream) => wait().then(() => stream.enqueue(Uint8Array.of(46)));
  return new Response(new ReadableStream({ pull }));
}

function echoSocket(request, server) {
  if (server?.upgrade) return void server.upgrade(request);
  if (globalThis.Deno) {
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onmessage = ({ data }) => socket.send(data);
    return response;
  }
  const [client, socket] = Object.values(new WebSocketPair());
  socket.accept();
  socket.addEventListener("message", ({ data }) => socket.send(data));
  return new Response(null, { status: 101, webSocket: client });
}

function showLog() {
  globalThis.gc?.();
  return Response.json(log);
}

const inner = createHandler(
  createRouter([get("/users", () => new Response())], { trailingSlash: "redirect" }),
);

export function createApp(table) {
  const router = createRouter([
    forward("/", report, { host: "admin.s.test", pipelines: ["deny"] }),
    forward("/api/admin", report, { pipelines: ["deny"] }),
    forward("/api", report),
    forward("/inner", inner),
    forward("/endless", endless),
    forward("/echo", async (request) => new Response(await request.text())),
    forward("/socket", echoSocket, { strip: false }),
    get("/upgrade", ({ request, platform }) => echoSocket(request, ...platform)),
    get("/text", () => new Response("hello world")),
    get("/json", () => Response.json({ word: "wörld" })),
    put("/form", async ({ request }) => new Response(await request.text())),
    get("/log", showLog),
    {
      path: "/github",
      routes: table.map((route, index) => ({
        ...route,
        data: ({ params }) => Response.json([index, params]),
      })),
    },
  ]);
  const fetch = createHandler(router, {
    before: [methodOverride()],
    pipelines: { deny: [() => new Response(null, { status: 401 })] },
    onError(error) {
      log.errors.push(`${error}`);
      return new Response(null, { status: 500 });
    },
  });
  return { fetch, websocket: { message: (socket, data) => socket.send(data) } };
}
