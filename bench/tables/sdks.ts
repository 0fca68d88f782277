// Real tables, read from the request calls in the SDKs of Stripe (MIT) and Cloudflare (Apache-2.0).

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { distinct, type TableRoute } from "./table.ts";

function readCalls(folder: string, extension: string, call: RegExp): TableRoute[] {
  const root = join("bench/sdks/node_modules", folder);
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  const routes = files
    .filter((file) => file.endsWith(extension))
    .flatMap((file) => [...readFileSync(join(root, file), "utf8").matchAll(call)])
    .map(([, method, path]) => ({
      method: method.replace("APIList", "").toUpperCase(),
      path: path.replace(/\$\{(?:encodeURIComponent\()?(\w+)\)?\}/g, ":$1"),
    }));
  if (routes.length === 0) throw new Error(`No routes in ${root}: its request calls have changed.`);
  return distinct(routes);
}

export function stripeRoutes(): TableRoute[] {
  return readCalls("stripe/esm/resources", ".js", /_makeRequest\('(\w+)', ['`]([^'`]+)/g);
}

export function cloudflareRoutes(): TableRoute[] {
  const call = /_client\.(get|getAPIList|post|put|patch|delete)\((?:path )?['`](\/(?!\$)[^'`]+)/g;
  return readCalls("cloudflare/resources", ".mjs", call);
}
