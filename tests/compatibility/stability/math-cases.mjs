import { NAMES, argumentsOf } from '../../unit/support/math/arguments.mjs';
import { Digest } from '../../support/digest.mjs';

const EDGES = [NaN, 0, -0, Infinity, -Infinity, 1, -1, 2, -0.5, 5e-324, Number.MAX_VALUE];

function pinOf(name, library) {
  const all = argumentsOf(name, 3000, library.Generator).concat(EDGES.flatMap((a) => EDGES.map((b) => [a, b])));
  // NaN has many bit patterns, which no program can tell apart.
  const results = all.map((args) => library[name](...args)).map((result) => (result === result ? result : 'NaN'));
  return String(new Digest().add(results));
}

export const MATH_CASES = Object.fromEntries(NAMES.map((name) => [`math: ${name}`, (library) => pinOf(name, library)]));
