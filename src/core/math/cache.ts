/** A cache that starts afresh when it is full. */
export function cache<T, Key = string>(most: number): (key: Key, compute: () => T) => T {
  const known = new Map<Key, T>();
  return (key, compute) => {
    if (known.size >= most && !known.has(key)) known.clear();
    const value = known.get(key) ?? compute();
    known.set(key, value);
    return value;
  };
}
