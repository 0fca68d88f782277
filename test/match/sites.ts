/** How many cases in bundled code store params and then return. */
export function countStoreSites(code) {
  return code.match(/case \d+:\s*if ?\([\w$]+\[[\w$]+\[0\]\] ?=[^;]*?\)\s*return/g)?.length;
}
