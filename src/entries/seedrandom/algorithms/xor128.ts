// George Marsaglia's xor128, from "Xorshift RNGs", 2003, with the seeding that David Bau designed for seedrandom.

export class Xor128 {
  x = 0;
  y = 0;
  z = 0;
  w = 0;

  constructor(seed: number | string) {
    if (typeof seed === 'number') {
      this.x = seed;
    } else {
      for (let i = 0; i < seed.length; i++) {
        this.x ^= seed.charCodeAt(i);
        this.next();
      }
    }
    for (let i = 0; i < 64; i++) this.next();
  }

  next(): number {
    const { x, w } = this;
    const mixed = x ^ (x << 11);
    this.x = this.y;
    this.y = this.z;
    this.z = w;
    this.w = w ^ (w >>> 19) ^ mixed ^ (mixed >>> 8);
    return this.w;
  }
}
