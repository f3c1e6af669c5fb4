// Three ways to cache a computed value.
/** Computes a value when it is first asked for, and only then. */
export function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}

/** Keeps the last value for as long as its keys stay the same. */
export class Memo<T> {
  #last?: { keys: readonly unknown[]; value: T };

  get(keys: readonly unknown[], compute: () => T): T {
    const last = this.#last;
    if (last && keys.every((key, index) => key === last.keys[index])) return last.value;
    return (this.#last = { keys, value: compute() }).value;
  }
}

/** Computes a value once for each object, and keeps it only as long as the object lives. */
export function perObject<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, [T]>();
  return (key) => {
    const result = results.get(key) ?? [compute(key)];
    results.set(key, result);
    return result[0];
  };
}
