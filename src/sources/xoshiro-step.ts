// One step of xoshiro128** 1.1 (Blackman and Vigna, 2018), for each class that keeps its four words.

export const scramble = (word: number): number => {
  const scaled = (word + (word << 2)) | 0;
  const rotated = (scaled << 7) | (scaled >>> 25);
  return (rotated + (rotated << 3)) | 0;
};

export const nextWord = (words: Int32Array): number => {
  const a = words[0];
  const b = words[1];
  const c = words[2] ^ a;
  const d = words[3] ^ b;
  words[0] = a ^ d;
  words[1] = b ^ c;
  words[2] = c ^ (b << 9);
  words[3] = (d << 11) | (d >>> 21);
  return scramble(b);
};

/** The state that a key starts. All zeros would be stuck. */
export function wordsOfKey(key: readonly number[]): Int32Array {
  const words = Int32Array.from(key);
  if (!key.some(Boolean)) words[3] = 1;
  return words;
}
