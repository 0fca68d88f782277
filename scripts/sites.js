// Gives `sliceParams` its store sites. src/engine/params.ts says what they are for.

const CALL = "storeAt(site, params, names, [a, b, c, d]);";
const VALUES = ["a", "b", "c", "d"];
/** Groups of sites read alike, so gzip stores one. A single switch is 2% quicker and 700 bytes larger. */
const GROUP_BITS = 3;
const GROUP = 2 ** GROUP_BITS;

/**
 * @param {number} count
 * @param {(index: number) => string} bodyOf
 * @returns {string}
 */
function cases(count, bodyOf) {
  return Array.from({ length: count }, (_, index) => `case ${index}: ${bodyOf(index)}`).join(" ");
}

/**
 * @param {number} count
 * @returns {string}
 */
function groupOf(count) {
  const stores = VALUES.slice(0, count).map(
    (value, index) => `params[names[${index}]] = ${value};`,
  );
  // Minifiers merge cases that end alike. They cannot know that this one never falls through.
  const site = `${stores.join(" ")} if (names) return params;`;
  return `switch (site & ${GROUP - 1}) { ${cases(GROUP, () => site)} }`;
}

/** @type {import("rolldown").Plugin} */
export const storeSites = {
  name: "store-sites",
  transform(code, id) {
    if (!/engine[\\/]params\.ts$/.test(id)) return null;
    const sites = Number(/const SITES = (\d+);/.exec(code)?.[1]);
    if (!sites || !code.includes(CALL)) this.error(`Expected "const SITES" and "${CALL}".`);
    const groups = cases((sites * VALUES.length) / GROUP, (index) =>
      groupOf(1 + Math.floor((index * GROUP) / sites)),
    );
    // It stays one line, so the source map still holds.
    return { code: code.replace(CALL, `switch (site >> ${GROUP_BITS}) { ${groups} }`), map: null };
  },
};
