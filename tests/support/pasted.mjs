// Generators in the form that games paste in.

/** Chris Doty-Humphrey's sfc32, from PractRand. */
export function sfc32(a, b, c, counter) {
  return () => {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = Math.imul(c, 9);
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return (word >>> 0) / 4294967296;
  };
}

/** Four words from text, by FNV-1a and a few rounds of mixing. */
export function fourWords(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  const mixed = () => (hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + 1);
  return [1, 2, 3, 4].map(() => (mixed(), mixed(), mixed()));
}

export const seededSfc32 = (seed) => sfc32(...fourWords(String(seed)));
