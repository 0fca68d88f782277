// `params[name] = value` is slow at a place in the code that sees many names, and fast at one
// that sees a single name on a single shape of object. Routers that may generate code give each
// route a place of its own. We may not, so here is a fixed stock, handed out on first use.

const SITES = 32;
/** By the names up to and including the one that is stored. */
const taken = new Map<string, number>();

/** The site for the last name in the key. Once the stock is used up, all share the last site. */
export function siteFor(key: string): number {
  if (taken.size < SITES && !taken.has(key)) taken.set(key, taken.size);
  return taken.get(key) ?? SITES;
}

export function storeAt<Value>(
  site: number,
  params: Record<string, Value>,
  name: string,
  value: Value,
): void {
  // biome-ignore format: a site on each line
  switch (site) {
    case 0: params[name] = value; return;
    case 1: params[name] = value; return;
    case 2: params[name] = value; return;
    case 3: params[name] = value; return;
    case 4: params[name] = value; return;
    case 5: params[name] = value; return;
    case 6: params[name] = value; return;
    case 7: params[name] = value; return;
    case 8: params[name] = value; return;
    case 9: params[name] = value; return;
    case 10: params[name] = value; return;
    case 11: params[name] = value; return;
    case 12: params[name] = value; return;
    case 13: params[name] = value; return;
    case 14: params[name] = value; return;
    case 15: params[name] = value; return;
    case 16: params[name] = value; return;
    case 17: params[name] = value; return;
    case 18: params[name] = value; return;
    case 19: params[name] = value; return;
    case 20: params[name] = value; return;
    case 21: params[name] = value; return;
    case 22: params[name] = value; return;
    case 23: params[name] = value; return;
    case 24: params[name] = value; return;
    case 25: params[name] = value; return;
    case 26: params[name] = value; return;
    case 27: params[name] = value; return;
    case 28: params[name] = value; return;
    case 29: params[name] = value; return;
    case 30: params[name] = value; return;
    case 31: params[name] = value; return;
    default: params[name] = value;
  }
}
