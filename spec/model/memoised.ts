const REMEMBERED = 50_000;

/** Remembers the answers of a pure function, up to a bound. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const memory = new Map<Key, Value>();
  return (key) => {
    let value = memory.get(key);
    if (value === undefined) {
      if (memory.size >= REMEMBERED) memory.clear();
      value = compute(key);
      memory.set(key, value);
    }
    return value;
  };
}

const LONGEST_COPY = 12;

/** A longer string may be a view that keeps a whole chunk of input alive. */
export const isWorthRemembering = (key: string | number): boolean =>
  typeof key !== "string" || key.length <= LONGEST_COPY;
