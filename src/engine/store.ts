// `params[name] = value` is slow at a place in the code that sees many names, and fast at one
// that sees a single name on a single shape of object. Routers that may generate code give each
// route a place of its own. We may not, so here is a fixed stock, handed out on first use.

const SITES = 64;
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
    case 32: params[name] = value; return;
    case 33: params[name] = value; return;
    case 34: params[name] = value; return;
    case 35: params[name] = value; return;
    case 36: params[name] = value; return;
    case 37: params[name] = value; return;
    case 38: params[name] = value; return;
    case 39: params[name] = value; return;
    case 40: params[name] = value; return;
    case 41: params[name] = value; return;
    case 42: params[name] = value; return;
    case 43: params[name] = value; return;
    case 44: params[name] = value; return;
    case 45: params[name] = value; return;
    case 46: params[name] = value; return;
    case 47: params[name] = value; return;
    case 48: params[name] = value; return;
    case 49: params[name] = value; return;
    case 50: params[name] = value; return;
    case 51: params[name] = value; return;
    case 52: params[name] = value; return;
    case 53: params[name] = value; return;
    case 54: params[name] = value; return;
    case 55: params[name] = value; return;
    case 56: params[name] = value; return;
    case 57: params[name] = value; return;
    case 58: params[name] = value; return;
    case 59: params[name] = value; return;
    case 60: params[name] = value; return;
    case 61: params[name] = value; return;
    case 62: params[name] = value; return;
    case 63: params[name] = value; return;
    default: params[name] = value;
  }
}
