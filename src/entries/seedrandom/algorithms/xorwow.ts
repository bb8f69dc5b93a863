// George Marsaglia's xorwow, from "Xorshift RNGs", 2003, with the seeding that David Bau designed for seedrandom.

/** A xorshift of five words, plus the counter `d`. */
export class Xorwow {
  x = 0;
  y = 0;
  z = 0;
  w = 0;
  v = 0;
  d = 0;

  constructor(seed: number | string) {
    if (typeof seed === 'number') {
      this.x = seed;
    } else {
      for (let i = 0; i < seed.length; i++) {
        this.x ^= seed.charCodeAt(i);
        this.next();
      }
    }
    this.d = (this.x << 10) ^ (this.x >>> 4);
    for (let i = 0; i < 64; i++) this.next();
  }

  next(): number {
    const { x, v } = this;
    const mixed = x ^ (x >>> 2);
    this.x = this.y;
    this.y = this.z;
    this.z = this.w;
    this.w = v;
    this.v = v ^ (v << 4) ^ mixed ^ (mixed << 1);
    this.d = (this.d + 362437) | 0;
    return (this.d + this.v) | 0;
  }
}
