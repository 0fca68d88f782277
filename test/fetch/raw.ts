/** A request whose URL is as the client sent it, which is how Deno and workerd hand it on. */
export function rawRequest(url, init) {
  return Object.defineProperty(new Request("http://stand.in/", init), "url", { value: url });
}
