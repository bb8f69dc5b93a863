/** Members that lie deeper than this do not count in a seed. */
const DEPTH = 3;

/** The text that keys ARC4. Values that are not text end in a zero, so that `1` and `11` are different keys. */
export function seedText(seed: unknown, depth = DEPTH): string {
  if (typeof seed === 'string') return seed;
  const members: string[] = [];
  if (typeof seed === 'object' && depth > 0) {
    for (const key in seed) {
      try {
        members.push(seedText((seed as Record<string, unknown>)[key], depth - 1));
      } catch {
        // A member that cannot be read is left out, so that even `window` is a seed.
      }
    }
  }
  return members.length > 0 ? members.join() : seed + '\0';
}

export const textOfBytes = (bytes: ArrayLike<number>): string => Reflect.apply(String.fromCharCode, null, bytes);
