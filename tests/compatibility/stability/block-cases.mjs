// Pins around the edges of the blocks in which sources make their words.

import { SOURCE_NAMES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';

const around = (...centres) =>
  centres.flatMap((centre) => [-3, -2, -1, 0, 1, 2, 3].map((offset) => centre + offset)).filter((n) => n >= 0);

const POSITIONS = around(0, 16, 32, 227, 397, 624, 1248, 1872);

const FILLS = [
  ['random'],
  ['randomUint32'],
  ['randomInt', 1, 7],
  ['randomInt', 3e9],
  ['randomIntInclusive', -5, 1e5],
  ['normal', 1, 2],
  ['exponential', 3],
];

function everyPosition({ Generator }, source) {
  const digest = new Digest();
  const rng = new Generator('blocks', { source });
  for (let words = 0; words < 1900; words++) digest.add([rng.fingerprint(), rng.randomUint32()]);
  for (const words of POSITIONS) {
    const moved = new Generator('blocks', { source }).skip(words);
    digest.add(moved.save().state);
    for (const each of [moved.copy(), Generator.from(moved.save()), rng.restore(moved.save()), moved]) {
      digest.addCalls(330, () => each.random()).add(each.fingerprint());
    }
  }
  return String(digest);
}

function fills({ Generator }, source, call) {
  const digest = new Digest();
  const start = new Generator('blocks', { source });
  for (const words of [0, 1, 622, 623, 624, 625]) {
    for (const length of [...around(0, 32, 312, 624, 936), 1872, 2185, 5000]) {
      const rng = start.copy().skip(words);
      digest.add([rng.fill(new Float64Array(length), ...call), rng.fingerprint(), rng.random()]);
    }
  }
  for (const Type of [Array, Float32Array, Uint8ClampedArray, Int32Array])
    digest.add(start.fill(new Type(2501), ...call));
  return String(digest);
}

function steppedByTheUser({ Generator, Lcg, MersenneTwister, Mwc, Xoshiro128 }) {
  const sources = [
    new MersenneTwister(1),
    new MersenneTwister([1, 2, 3]),
    new Xoshiro128(1, 2, 3, 4),
    new Mwc(1, 2),
    new Lcg(1),
  ];
  return sources
    .map((source) => {
      const rng = new Generator(source);
      const digest = new Digest();
      for (let turn = 0; turn < 700; turn++) {
        const state = source.getState();
        digest.add([
          source.next(),
          rng.random(),
          rng.fill(new Float64Array(turn % 50 ? turn % 3 : 700)),
          state[state.length - 1],
          state[turn % state.length],
        ]);
        if (turn % 99 === 0) source.setState(state);
      }
      return String(digest);
    })
    .join(' ');
}

function labels({ Generator }) {
  const rng = new Generator('labels');
  const numbers = [0, -0, 9, 10, -1, -10, 99_999, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53, 1e21, 0.5, 1e-7, 7n];
  const texts = [
    '',
    'a',
    'ab',
    'abc',
    'abcd',
    ' ~',
    '\x7f',
    'a\r\nb',
    'e\u0301',
    ...around(252, 1020).map((n) => 'x'.repeat(n)),
  ];
  const all = [...numbers, ...texts, new Date(0)];
  const digest = new Digest();
  for (const a of all) for (const b of all) digest.add(rng.randomAt(a, b, 3));
  for (const label of all) digest.add([rng.randomAt(label), rng.fork(label, 1).seed, rng.fork(label).random()]);
  return String(digest.add(rng.randomAt(...Array(500).fill(12))));
}

export const BLOCK_CASES = {
  ...Object.fromEntries(
    SOURCE_NAMES.flatMap((source) => [
      [`every position of ${source}`, (library) => everyPosition(library, source)],
      [`fills of ${source} near a block`, (library) => FILLS.map((call) => fills(library, source, call)).join(' ')],
    ]),
  ),
  'source objects that the user also steps': steppedByTheUser,
  'labels of every kind and length': labels,
};
