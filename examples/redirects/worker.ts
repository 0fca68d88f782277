// A Worker that answers from a redirect list, and hands every other request to the origin.
// "npm run redirects" builds routes.bin from _redirects, and serves this on workerd.

import { loadMatcher } from "waytrie/image";
import { redirectFor } from "waytrie/redirects";
import image from "./routes.bin";

interface Env {
  /** The site itself, such as a binding to static assets. */
  ASSETS?: { fetch(request: Request): Promise<Response> };
}

const rules = loadMatcher(image);

async function fromSite(request: Request, { ASSETS }: Env): Promise<Response> {
  return ASSETS?.fetch(request) ?? new Response(`The page ${new URL(request.url).pathname}\n`);
}

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    const redirect = redirectFor(rules, request.url);
    if (!redirect) return fromSite(request, env);
    const { status, location } = redirect;
    if (status >= 300 && status < 400) return new Response(null, { status, headers: { location } });

    // Any other status is a rewrite: another page's content, at this URL.
    const page = await fromSite(new Request(new URL(location, request.url), request), env);
    return status === 200 ? page : new Response(page.body, { status, headers: page.headers });
  },
};
