/** Whether JSON gives the value back as it is. A key that holds `undefined` counts as absent. */
export function isJson(value: unknown, outer: readonly unknown[] = []): boolean {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value !== "object") return Number.isFinite(value);
  if (outer.includes(value) || Object.getOwnPropertySymbols(value).length > 0) return false;
  const inside = (item: unknown): boolean => isJson(item, [...outer, value]);
  if (Array.isArray(value))
    return Object.keys(value).length === value.length && value.every(inside);
  // Asked this way, a plain object from another realm counts too.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  return isPlain && Object.values(value).every((item) => item === undefined || inside(item));
}
