/** Spells text so that a pattern reads it as one literal. */
export function escapeText(text: string): string {
  return text.replace(/[\\/:*?#%{}()]/g, "\\$&");
}
