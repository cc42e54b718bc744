/** Caches that keep the rules near linear in the size of a file, and go when the file does. */

/** A cycle, such as `d = d.clone()`, gets no answer on its way round. */
export function memoized<Key extends object, T>(
  compute: (key: Key) => T | undefined,
): (key: Key) => T | undefined {
  const answers = new WeakMap<Key, T | undefined>();
  return (key) => {
    if (!answers.has(key)) {
      answers.set(key, undefined);
      answers.set(key, compute(key));
    }
    return answers.get(key);
  };
}

/** For what is worked out once for a file, a class or a list, and never leads back to itself. */
export function once<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  return memoized(compute) as (key: Key) => T;
}
