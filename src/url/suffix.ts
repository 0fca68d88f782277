/** The query and fragment of a URL with their delimiters, or "". */
export function suffixOf(url: string): string {
  const start = url.search(/[?#]/);
  return start < 0 ? "" : url.slice(start);
}
