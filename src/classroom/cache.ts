export type Cache<T> = (key: object, inputs: readonly unknown[], compute: () => T) => T;

/** Remembers one result per immutable key, until the key is collected or another input changes. */
export function createCache<T>(): Cache<T> {
  const entries = new WeakMap<object, { inputs: readonly unknown[]; value: T }>();
  return (key, inputs, compute) => {
    const entry = entries.get(key);
    const sameLength = entry?.inputs.length === inputs.length;
    if (sameLength && entry.inputs.every((input, at) => input === inputs[at])) return entry.value;
    const value = compute();
    entries.set(key, { inputs, value });
    return value;
  };
}
