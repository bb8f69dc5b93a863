/**
 * What an object only remembers, made on first use. Its field is not enumerable, so that a test's comparison of two
 * objects passes it over. A deep copy passes it over too, and so starts with an empty one.
 *
 * Seal what `create` gives, unless a reactive proxy should take it for state.
 */
export function cacheOf<Cache>(owner: object, create: () => Cache): Cache {
  const holder = owner as { _cache?: Cache };
  if (holder._cache !== undefined) return holder._cache;
  const value = create();
  const isKept = Reflect.defineProperty(owner, '_cache', { value, writable: true });
  // It is read back, so that a reactive owner gives a reactive cache. A frozen owner remembers nothing.
  return isKept ? holder._cache! : value;
}
