// `resolve` beside `match`.

import { createRouter } from "waytrie";
import { type Contender, CONTENDERS as ROUTERS } from "./contenders.ts";

export const CONTENDERS: Record<string, Contender> = {
  waytrie: ROUTERS.waytrie,
  resolve: {
    ...ROUTERS.waytrie,
    build: (routes) =>
      createRouter(routes.map(({ method, path }, data) => ({ method, path, data }))).resolve,
  },
};
