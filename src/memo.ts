/** The map's value for the key, which `make` gives the first time. */
export function remember<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  if (!map.has(key)) map.set(key, make(key));
  return map.get(key) as Value;
}
