// Answers HEAD with the headers that GET would have.

import { isFunction } from "../routes/fields.js";
import { isBun, isDeno } from "../runtime.js";

/** A body that is all there is read within these bounds, and a stream is given up on at any of them. */
const PATIENCE_MS = 10;
const MAX_BYTES = 2 ** 26;
/** workerd cuts a plain body into chunks of this size, and other runtimes into larger ones. */
const FULL_CHUNK = 4096;
const MAX_SHORT_CHUNKS = 16;

interface Measure {
  readonly length: number;
  readonly first: Uint8Array | undefined;
}

/** Reads a plain body to its end. Gives `undefined` for any other, and cancels it. */
async function measure(body: ReadableStream<Uint8Array>): Promise<Measure | undefined> {
  if (body.locked) return undefined;
  const reader = body.getReader();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
  });
  let first: Uint8Array | undefined;
  try {
    for (let length = 0, short = 0; short < MAX_SHORT_CHUNKS; ) {
      const chunk = await Promise.race([reader.read(), late]);
      if (chunk?.done) return { length, first };
      if (!ArrayBuffer.isView(chunk?.value) || length > MAX_BYTES) break;
      first ??= chunk.value;
      length += chunk.value.byteLength;
      if (chunk.value.byteLength < FULL_CHUNK) short++;
    }
  } catch {
    // A GET would fail part way, after these same headers.
  } finally {
    clearTimeout(timer);
    reader.cancel().catch(() => {});
  }
  return undefined;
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

export async function withoutBody(
  response: Response,
  [server]: readonly unknown[],
): Promise<Response> {
  const { status, statusText } = response;
  // Bun's own server drops the body, and alone knows its type.
  if (status < 200 || isFunction((server as { requestIP?: unknown } | undefined)?.requestIP))
    return response;
  const headers = new Headers(response.headers);
  const { body } = response;
  // workerd compresses a body whose response names an encoding, so its length says nothing.
  if (
    headers.has("content-length") ||
    headers.has("content-encoding") ||
    headers.has("transfer-encoding")
  ) {
    body?.cancel().catch(() => {});
  } else if (body) {
    const measured = await measure(body);
    if (measured) headers.set("content-length", `${measured.length}`);
    if (measured?.first && isBun && !headers.has("content-type"))
      headers.set("content-type", typeOnBun(measured.first));
  }
  // For no body at all, Deno would claim a length of 0.
  const hidesLength = isDeno && !headers.has("content-length") && ![204, 205, 304].includes(status);
  if (!body && !hidesLength) return response;
  const nothing = hidesLength ? new ReadableStream({ start: (stream) => stream.close() }) : null;
  return new Response(nothing, { status, statusText, headers });
}
