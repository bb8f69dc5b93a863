// The generator of seven xorshifts from François Panneton and Pierre L'Ecuyer, "On the xorshift random number
// generators", 2005, with the seeding that David Bau designed for seedrandom.

/** `x` is a ring of eight words, of which the one at `i` is the oldest. */
export class Xorshift7 {
  x = [0, 0, 0, 0, 0, 0, 0, 0];
  i = 0;

  constructor(seed: number | string) {
    const { x } = this;
    if (typeof seed === 'number') {
      x[0] = seed;
    } else {
      // seedrandom loses the first seven characters.
      for (let i = 7; i < seed.length; i++) {
        x[i & 7] = (x[i & 7] << 15) ^ ((seed.charCodeAt(i) + x[(i + 1) & 7]) << 13);
      }
    }
    if (!x.some(Boolean)) x[7] = -1;
    for (let i = 0; i < 256; i++) this.next();
  }

  next(): number {
    const { x, i } = this;
    const oldest = x[i] ^ (x[i] >>> 7);
    const second = x[(i + 1) & 7];
    const fourth = x[(i + 3) & 7];
    const fifth = x[(i + 4) & 7];
    const newest = x[(i + 7) & 7] ^ (x[(i + 7) & 7] << 13);
    let word = oldest ^ (oldest << 24);
    word ^= second ^ (second >>> 10);
    word ^= fourth ^ (fourth >>> 3);
    word ^= fifth ^ (fifth << 7);
    word ^= newest ^ (newest << 9);
    x[i] = word;
    this.i = (i + 1) & 7;
    return word;
  }
}
