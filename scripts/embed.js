/** The characters that a string needs no escape for, by how short gzip makes them in our minified code. */
const COMMON_FIRST =
  " e,(t)=onrAiu:asf.0lc[]h}dB&?1g2>+y8{4;3p-<|EmC`b6w/57!IOQv$U9DMxkSTRFL*'PGzjHWY^qNJV~KZX#_%@";
const BASE = COMMON_FIRST.length - 1;

/**
 * Writes bytes as a module that exports text. Base64 would shift bytes across characters and hide
 * their repeats from gzip, so each byte keeps its own spelling. The commonest get the characters that
 * are commonest in code, because gzip has one table for both. bytes.d.ts describes the result.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
export function embed(bytes) {
  const digits = [...bytes].flatMap((byte) => {
    const place = (byte + 3) & 255;
    return [...Array(Math.floor(place / BASE)).fill(BASE), place % BASE];
  });
  const counts = Array(BASE + 1).fill(0);
  for (const digit of digits) counts[digit]++;
  const ranking = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const alphabet = counts.map((_, digit) => COMMON_FIRST[ranking.indexOf(digit)]).join("");
  const forms = {
    alphabet,
    text: digits.map((digit) => alphabet[digit]).join(""),
    base64: Buffer.from(bytes).toString("base64"),
  };
  return Object.entries(forms)
    .map(([name, form]) => `export const ${name} = ${JSON.stringify(form)};\n`)
    .join("");
}
