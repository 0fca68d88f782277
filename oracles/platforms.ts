// Each platform's own matcher, as a function from a list of rules to one from a URL to a redirect.

import { generateHandler } from "@cloudflare/pages-shared/dist/asset-server/handler.js";
import { createMetadataObject } from "@cloudflare/pages-shared/dist/metadata-generator/createMetadataObject.js";
import { getTransformedRoutes } from "@vercel/routing-utils";
import redirector from "netlify-redirector";

const nothing = () => {};

async function netlify(text) {
  const matcher = await redirector.parsePlain(text, {});
  return ({ protocol, host, pathname: path }) => {
    const request = { scheme: protocol.slice(0, -1), host, path, query: "" };
    const found = matcher.match({ ...request, getHeader: () => "", getCookie: () => "" });
    return found ? { status: found.status, location: found.to } : null;
  };
}

/** The package has no parser, so lines are split here. As in Wrangler's, a repeated source is dropped. */
function cloudflare(text) {
  const lines = text.split("\n").map((line) => line.trim().split(/\s+/));
  const rules = lines
    .map(([from, to, status = 302], lineNumber) => ({
      from,
      to,
      status: Number(status),
      lineNumber,
    }))
    .filter(
      ({ from }, index) => from[0] === "/" && lines.findIndex(([each]) => each === from) === index,
    );
  const logger = { log: nothing, info: nothing, warn: nothing };
  const metadata = createMetadataObject({ redirects: { rules, invalid: [] }, logger });
  return async (url) => {
    const { status, headers } = await generateHandler({
      request: new Request(url),
      metadata,
      findAssetEntryForPath: async () => null,
      logError: console.error,
    });
    return status === 404 ? null : { status, location: headers.get("location") };
  };
}

function vercel(redirects) {
  const { routes, error } = getTransformedRoutes({ redirects });
  if (error) throw new Error(error.message);
  return ({ pathname }) => {
    for (const { src, status, headers } of routes) {
      const groups = new RegExp(src).exec(pathname);
      if (groups)
        return {
          status,
          location: headers.Location.replace(/\$(\d)/g, (_, at) => groups[at] ?? ""),
        };
    }
    return null;
  };
}

export const PLATFORMS = { netlify, cloudflare, vercel };
