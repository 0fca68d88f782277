// Stands in front of a site, and treats requests as a list's platform does.

import { checkFields, FUNCTION } from "../routes/fields.js";
import { isWorkerd } from "../runtime.js";
import { answerOf, type RuleMatcher, yields } from "./redirect.js";

type Reply = Response | Promise<Response>;

export interface ServeRedirectsOptions {
  /** Answers a rewrite to another host. @default fetch */
  readonly proxy?: ((request: Request) => Reply) | undefined;
}

/** How often a site may send a rewrite on, as from "/404.html" to "/404". */
const MAX_HOPS = 3;
/** With these, an error page could come back in part, or not at all. */
const CONDITIONS = [
  "if-match",
  "if-modified-since",
  "if-none-match",
  "if-range",
  "if-unmodified-since",
  "range",
];

async function fetchAsItCame(request: Request): Promise<Response> {
  const response = await fetch(request);
  if (isWorkerd || !response.headers.has("content-encoding")) return response;
  // `fetch` has unpacked the body, and only workerd packs it again.
  const unpacked = new Response(response.body, response);
  for (const name of ["content-encoding", "content-length"]) unpacked.headers.delete(name);
  return unpacked;
}

function discard({ body }: Request | Response): void {
  body?.cancel().catch(() => {});
}

/** A page with any status but 200 is only shown, whatever was asked of it. */
function requestTo(target: URL, request: Request, status: number): Request {
  const isShown = status !== 200;
  const headers = new Headers(request.headers);
  for (const name of [
    "host",
    ...(isShown ? [...CONDITIONS, "content-length", "transfer-encoding"] : []),
  ])
    headers.delete(name);
  const method = isShown && request.method !== "HEAD" ? "GET" : request.method;
  const init = {
    method,
    headers,
    body: isShown ? null : request.body,
    duplex: "half",
    signal: request.signal,
  };
  return new Request(target, { ...init, redirect: "manual" });
}

/** An asset server may tidy a URL with a redirect. The visitor must not see that, since they asked for another. */
async function follow(
  ask: (request: Request) => Reply,
  request: Request,
  hops = MAX_HOPS,
): Promise<Response> {
  const response = await ask(request);
  const location =
    response.status >= 301 && response.status <= 308 && response.headers.get("location");
  if (!location || hops === 0 || request.body) return response;
  const [from, to] = [new URL(request.url), new URL(location, request.url)];
  const pageOf = ({ origin, pathname }: URL): string =>
    origin + pathname.replace(/(\/index)?(\.html)?\/?$/, "");
  if (pageOf(from) !== pageOf(to)) return response;
  discard(response);
  return follow(ask, new Request(to, request), hops - 1);
}

function withStatus(page: Response, status: number): Response {
  if (status === 200) return page;
  const isEmpty = status === 204 || status === 205;
  if (isEmpty) discard(page);
  return isEmpty
    ? new Response(null, { status })
    : new Response(page.body, { status, headers: page.headers });
}

/** `site` has a file wherever it gives anything but a 404. It is asked only when the answer depends on it. */
export function serveRedirects<Platform extends unknown[]>(
  router: RuleMatcher,
  site: (request: Request, ...platform: Platform) => Reply,
  options: ServeRedirectsOptions = {},
): (request: Request, ...platform: Platform) => Promise<Response> {
  checkFields(options, { proxy: FUNCTION }, "bad-option", "The options argument");
  checkFields(
    { site: site ?? null, "router.match": router?.match ?? null },
    { site: FUNCTION, "router.match": FUNCTION },
    "bad-option",
    "serveRedirects()",
  );
  const { proxy = fetchAsItCame } = options;

  return async (request, ...platform) => {
    const ask = (each: Request): Reply => site(each, ...platform);
    const answer = answerOf(router, request.url);
    if (!answer) return ask(request);
    const { status, location } = answer.redirect;
    if (yields(answer)) {
      // Only a rewrite needs the body a second time.
      const spare = status === 200 && request.body ? request.clone() : undefined;
      const file = await ask(spare ?? request);
      if (file.status !== 404) {
        if (spare) discard(request);
        return file;
      }
      discard(file);
    }
    if (status >= 300 && status < 400) return new Response(null, { status, headers: { location } });

    const target = new URL(location, request.url);
    const rewritten = requestTo(target, request, status);
    const isHere = target.origin === new URL(request.url).origin;
    return withStatus(await (isHere ? follow(ask, rewritten) : proxy(rewritten)), status);
  };
}
