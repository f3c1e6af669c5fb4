/** Makes a cache that is emptied whenever it is full. */
export function cache<T, Key = string>(maxSize: number): (key: Key, compute: () => T) => T {
  const known = new Map<Key, T>();
  return (key, compute) => {
    if (known.size >= maxSize && !known.has(key)) known.clear();
    const value = known.get(key) ?? compute();
    known.set(key, value);
    return value;
  };
}
