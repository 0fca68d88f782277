/** How many cases in bundled code store a param and then leave the switch. */
export function countStoreSites(code) {
  return code.match(/case \d+:\s*if ?\([\w$]+\[[\w$]+\] ?= ?[\w$]+, ?[\w$]+\)\s*continue/g)?.length;
}
