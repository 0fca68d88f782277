export interface TableRoute {
  method: string;
  path: string;
  host?: string;
}

/** Keeps the first route of each method and shape: an SDK may list an endpoint several times. */
export function distinct(routes: TableRoute[]): TableRoute[] {
  const byShape = new Map<string, TableRoute>();
  for (const route of routes) {
    const shape = `${route.method} ${route.path.replace(/:\w+/g, ":")}`;
    if (!byShape.has(shape)) byShape.set(shape, route);
  }
  return [...byShape.values()];
}

/** Routes of whole literals and whole params, which is all that every peer can express. */
export function plainOnly<Each extends TableRoute>(routes: Each[]): Each[] {
  return routes.filter(({ path }) => /^(\/(:\w+|[\w.-]+))+$|^\/$/.test(path));
}

/** With their indexes. Hono takes the first route that was added, so its users add literals first and wildcards last. */
export function literalsFirst(routes: TableRoute[]): [number, TableRoute][] {
  const kinds = routes.map(({ path }) =>
    path.replace(/\/([:*]?)[^/]*/g, (_, mark) => `${["", ":", "*"].indexOf(mark)}`),
  );
  return [...routes.entries()].sort(([a], [b]) => +(kinds[a] > kinds[b]) - +(kinds[a] < kinds[b]));
}
