// Richard Brent's xorgens of 4,096 bits, from "Some long-period random number generators using shifts and xors", 2007,
// with the seeding from text that David Bau designed for seedrandom.

const SIZE = 128;
const WEYL_STEP = 0x61c88647;

/** Steps in which the seed spreads through one word, before any of it reaches the ring. */
const WARM_UP = 32;

function scramble(word: number): number {
  word ^= word << 10;
  word ^= word >>> 15;
  word ^= word << 4;
  return word ^ (word >>> 13);
}

/** `X` is a ring of words, of which the one at `i` is the newest. `w` is a Weyl sequence. */
export class Xor4096 {
  i = SIZE - 1;
  w = 0;
  X: number[] = [];

  constructor(seed: number | string) {
    const { X } = this;
    const isText = typeof seed === 'string';
    const text = isText ? `${seed}\0` : '\0';
    const steps = Math.max(SIZE, text.length);
    let word = isText ? 0 : seed;
    let weyl = 0;
    for (let step = -WARM_UP; step < steps; step++) {
      if (isText) word ^= text.charCodeAt((step + WARM_UP) % text.length);
      if (step === 0) weyl = word;
      word = scramble(word);
      if (step < 0) continue;
      weyl = (weyl + WEYL_STEP) | 0;
      if (step < SIZE) X.push((word + weyl) | 0);
      else X[step % SIZE] ^= word + weyl;
    }
    if (!X.some(Boolean)) X[text.length % SIZE] = -1;
    for (let step = 0; step < 4 * SIZE; step++) this.next();
    // The dropped words do not count in the Weyl sequence.
    this.w = weyl;
  }

  next(): number {
    const { X } = this;
    const i = (this.i + 1) & (SIZE - 1);
    let oldest = X[i];
    oldest ^= oldest << 17;
    oldest ^= oldest >>> 12;
    let tapped = X[(i + 33) & (SIZE - 1)];
    tapped ^= tapped << 13;
    tapped ^= tapped >>> 15;
    const word = oldest ^ tapped;
    const weyl = (this.w + WEYL_STEP) | 0;
    X[i] = word;
    this.i = i;
    this.w = weyl;
    return (word + (weyl ^ (weyl >>> 16))) | 0;
  }
}
