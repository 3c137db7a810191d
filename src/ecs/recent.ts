/** Sets an entry in a least-recently-used cache, and evicts the oldest ones past its size. */
export function setRecent<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, size: number): Map<Key, Value> {
  map.delete(key);
  for (const oldest of map.keys()) {
    if (map.size < size) break;
    map.delete(oldest);
  }
  return map.set(key, value);
}
