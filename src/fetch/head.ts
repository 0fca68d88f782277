// Answers HEAD with the headers that GET would have.

import { isBun, isDeno, isRecentBun } from "../runtime.js";
import { serverOf } from "./bun.js";
import type { MiddlewareContext } from "./context.js";

/** A body that is all there ends within this bound. Any other is a stream, whose length is not known. */
const BOUND = { chunks: 16, milliseconds: 10 };

/** The chunks of a body that ends within the bound, and none of any other. It is cancelled either way. */
async function chunksOf(body: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const reader = body.getReader();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), BOUND.milliseconds);
  });
  const chunks: Uint8Array[] = [];
  try {
    while (chunks.length < BOUND.chunks) {
      const next = await Promise.race([reader.read(), late]);
      if (next?.done) return chunks;
      if (!ArrayBuffer.isView(next?.value)) break;
      chunks.push(next.value);
    }
  } catch {
    // A GET would fail part way, after these same headers.
  } finally {
    clearTimeout(timer);
    reader.cancel().catch(() => {});
  }
  return [];
}

/** Bun names the type of a string or of bytes only as it sends them, and does not say which it holds. */
function typeOnBun(start: Uint8Array): string {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(start, { stream: true });
    return "text/plain;charset=utf-8";
  } catch {
    return "application/octet-stream";
  }
}

async function describe(body: ReadableStream<Uint8Array>, headers: Headers): Promise<void> {
  const chunks = await chunksOf(body);
  const length = chunks.reduce((sum, { byteLength }) => sum + byteLength, 0);
  // An empty body says nothing: an app that knows HEAD may have left it out.
  if (length === 0) return;
  headers.set("content-length", `${length}`);
  if (isBun && !headers.has("content-type")) headers.set("content-type", typeOnBun(chunks[0]));
}

async function headOf(response: Response, { route }: MiddlewareContext): Promise<Response> {
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  const statesLength = (): boolean =>
    headers.has("content-length") || headers.has("transfer-encoding");
  const { body } = response;
  if (body && !body.locked) {
    // A HEAD route's body is not that of GET. Nor is one that workerd has yet to compress.
    if (statesLength() || route?.method === "HEAD" || headers.has("content-encoding"))
      body.cancel().catch(() => {});
    else await describe(body, headers);
  }
  // For no body at all, Bun and Deno would claim a length of 0.
  const hidesLength = !statesLength() && ![204, 205, 304].includes(status);
  if (hidesLength && isBun) headers.set("transfer-encoding", "chunked");
  const nothing =
    hidesLength && isDeno ? new ReadableStream({ start: (each) => each.close() }) : null;
  return new Response(nothing, { status, statusText, headers });
}

export async function withoutBody(
  answer: Promise<Response>,
  context: MiddlewareContext,
): Promise<Response> {
  const response = await answer;
  // That server drops and cancels GET's body itself, and alone knows its type and a file's length.
  const isLeftToBun = isRecentBun && serverOf(context) && context.route?.method === "GET";
  if (isLeftToBun || response.status < 200) return response;
  // A response that cannot be read, such as that of a missing file, is the server's to answer for, as in GET.
  return headOf(response, context).catch(() => response);
}
