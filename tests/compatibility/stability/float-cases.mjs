// Pins of the whole catalogue, of a run and of mini, on each float algorithm.

import { CASES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { seededSfc32 } from '../../support/pasted.mjs';
import { buildWithData, playKept } from './kept-cases.mjs';

export const FLOAT_NAMES = ['arc4', 'alea', 'mulberry32', 'replayable'];

export const floatSource = (library, name) =>
  name === 'replayable' ? library.replayable('sfc32', seededSfc32) : library[name];

const SEEDS = ['', 42, '42', -7, 1.5, 2 ** 40 + 3, '9007199254740993', 'a\r\nb', 'sjo\u0301r', 'long '.repeat(99)];

const PINS = {
  seeds({ Generator, MiniGenerator }, source) {
    const generators = SEEDS.flatMap((seed) => [new Generator(seed, { source }), new MiniGenerator(seed, { source })]);
    return new Digest().addCalls(20, () => generators.map((rng) => [rng.random(), rng.fork('a').randomInt(1000)]));
  },
  'every call'({ Generator }, source) {
    const digest = new Digest();
    for (const { name, kind, start } of CASES) {
      const rng = new Generator(name, { source });
      // The catalogue's own case loads without the source.
      const restore = () => [Generator.from(JSON.stringify(rng), { source }).random(), rng.random()];
      digest.addCalls(kind === 'long' ? 1 : 4, name === 'restore' ? restore : start(rng));
    }
    return digest;
  },
  'a run'(library, source) {
    const run = new library.Run('panda', buildWithData(library), { source });
    const digest = new Digest().add(playKept(run, 0)).add(playKept(run.copy({ reseed: 1 }), 1));
    return [digest, run.fingerprint(), run.rng.fingerprint()].join(' ');
  },
};

export const FLOAT_CASES = Object.fromEntries(
  FLOAT_NAMES.flatMap((name) =>
    Object.entries(PINS).map(([what, pinOf]) => [
      `${what} on ${name}`,
      (library) => String(pinOf(library, floatSource(library, name))),
    ]),
  ),
);
