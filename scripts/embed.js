/**
 * Writes bytes as a module that exports text. Base64 would shift bytes across characters and hide
 * their repeats from gzip, so each byte keeps its own spelling. bytes.d.ts describes it.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
export function embed(bytes) {
  const spellings = Array.from(bytes, (byte) => {
    const place = (byte + 3) & 255;
    return "!".repeat(place / 92) + String.fromCharCode(35 + (place % 92));
  });
  return `export const text = ${JSON.stringify(spellings.join(""))};\n`;
}
