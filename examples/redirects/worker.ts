// A Worker that stands in front of a site's static assets, as Netlify would with this list.
// "npm run redirects" builds routes.bin from _redirects, and serves this on workerd.

import { loadMatcher } from "waytrie/image";
import { serveRedirects } from "waytrie/redirects";
import image from "./routes.bin";

interface Env {
  ASSETS: { fetch(request: Request): Promise<Response> };
}

export default {
  fetch: serveRedirects(loadMatcher(image), (request, env: Env) => env.ASSETS.fetch(request)),
};
