// Tyche-i, from Samuel Neves and Filipe Araujo, "Fast and small nonlinear pseudorandom number generators for computer
// simulation", 2011, in the form that David Bau gave it in seedrandom.

import { TWO_32 } from '../../../support/math/binary';

const rotateRight = (word: number, bits: number) => (word >>> bits) | (word << (32 - bits));

export class Tychei {
  a = 0;
  b = 0;
  c = 0x9e3779b9 | 0;
  d = 0x517cc1b7;

  constructor(seed: number | string) {
    if (typeof seed === 'number') {
      this.a = (seed / TWO_32) | 0;
      this.b = seed | 0;
    } else {
      for (let i = 0; i < seed.length; i++) {
        this.b ^= seed.charCodeAt(i);
        this.next();
      }
    }
    for (let i = 0; i < 20; i++) this.next();
  }

  next(): number {
    let { a, b, c, d } = this;
    b = rotateRight(b, 7) ^ c;
    c = (c - d) | 0;
    d = rotateRight(d, 8) ^ a;
    a = (a - b) | 0;
    b = rotateRight(b, 12) ^ c;
    c = (c - d) | 0;
    // The paper rotates d here. seedrandom takes the low half from c, and its numbers are the rule.
    d = (d << 16) ^ (c >>> 16) ^ a;
    a = (a - b) | 0;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    return a;
  }
}
