// Gives `readParams` its store sites. src/engine/params.ts says what they are for.

const CALL = "storeAt(site, params, name, value);";
const STORE = "params[name] = value;";
/** Minifiers merge cases that end alike. They cannot know that this one never falls through. */
const SITE = `${STORE} if (span) continue;`;
/** Groups of sites read alike, so gzip stores one. A single switch is 3% quicker and 600 bytes larger. */
const GROUP_BITS = 4;

/**
 * @param {number} count
 * @param {string} body
 * @returns {string}
 */
function cases(count, body) {
  return Array.from({ length: count }, (_, index) => `case ${index}: ${body}`).join(" ");
}

/** @type {import("rolldown").Plugin} */
export const storeSites = {
  name: "store-sites",
  transform(code, id) {
    if (!/engine[\\/]params\.ts$/.test(id)) return null;
    const sites = Number(/const SITES = (\d+);/.exec(code)?.[1]);
    if (!sites || !code.includes(CALL)) this.error(`Expected "const SITES" and "${CALL}".`);
    const size = 2 ** GROUP_BITS;
    const group = `switch (site & ${size - 1}) { ${cases(size, SITE)} }`;
    const groups = `switch (site >> ${GROUP_BITS}) { ${cases(sites / size, group)} } ${STORE}`;
    // It stays one line, so the source map still holds.
    return { code: code.replace(CALL, groups), map: null };
  },
};
