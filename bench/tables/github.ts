// GitHub's REST table, from @octokit/plugin-rest-endpoint-methods (MIT).

import { legacyRestEndpointMethods } from "@octokit/plugin-rest-endpoint-methods";
import { distinct, type TableRoute } from "./table.ts";

export interface GithubRoute extends TableRoute {
  /** The SDK's method, such as "repos.get". */
  data: string;
}

export function githubRoutes(): GithubRoute[] {
  // The plugin exports no table, but hands each endpoint to `request.defaults` when first read.
  const defaults = (endpoint: object): object => Object.assign(() => {}, { endpoint });
  const { rest } = legacyRestEndpointMethods({ request: { defaults } } as never);
  const routes = Object.entries(rest).flatMap(([scope, methods]) =>
    Object.entries(methods).map(([name, { endpoint }]) => ({
      method: endpoint.method as string,
      path: (endpoint.url as string)
        .replace(/\{\?.*/, "")
        .replace(/\{([\w-]+)\}/g, (_, param: string) => `:${param.replaceAll("-", "_")}`),
      data: `${scope}.${name}`,
    })),
  );
  return distinct(routes) as GithubRoute[];
}
