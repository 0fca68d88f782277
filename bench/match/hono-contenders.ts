// Routers as a Hono app calls them: every match, with params as the router leaves them.

import type { Result, Router } from "hono/router";
import { RegExpRouter } from "hono/router/reg-exp-router";
import { SmartRouter } from "hono/router/smart-router";
import { TrieRouter } from "hono/router/trie-router";
import type { Build } from "../build.ts";
import { addLiteralsFirst, type Contender } from "./contenders.ts";

const MIDDLEWARE = -1;

function asHonoRouter(create: () => Router<number>): Contender<Result<number>> {
  return {
    build(routes) {
      const router = create();
      router.add("ALL", "/*", MIDDLEWARE);
      addLiteralsFirst(router, routes);
      return (method, path) => router.match(method, path);
    },
    read([handlers, stash]) {
      if (handlers[0]?.[0] !== MIDDLEWARE || !handlers[1]) return null;
      const [route, params] = handlers[1];
      const entries = Object.entries(params).map(([name, value]) => [
        name,
        stash ? stash[value] : value,
      ]);
      return { route, params: Object.fromEntries(entries) };
    },
  };
}

export const ours = ({ WaytrieRouter }: Build): Contender =>
  asHonoRouter(() => new WaytrieRouter());

export const PEERS: Record<string, Contender> = {
  "Hono's default": asHonoRouter(
    () => new SmartRouter({ routers: [new RegExpRouter(), new TrieRouter()] }),
  ),
};
