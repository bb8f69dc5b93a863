import { createCipheriv, createHash } from 'node:crypto';
import fc from 'fast-check';
import { forkSeed, wordsOf } from '../../../../docs/examples/card-table/checker.mjs';
import { Generator, Run, SnapshotError } from '../../../../src';
import { chacha20, commitTo, secretSeed } from '../../../../src/entries/secure';
import { mutationsOf } from '../../../support/mutation';
import { firstWords } from '../../../support/sources';
import { range } from '../../../support/statistics';

const OPTIONS = { source: chacha20 };
const make = (seed = 'secret') => new Generator(seed, OPTIONS);
const asText = (seed) => String(seed).replace(/\r\n?/g, '\n').normalize('NFC');

function keystreamOf(key, block, words) {
  const snapshot = {
    ...make().save(),
    state: [...range(8).map((i) => key.readUInt32BE(4 * i)), block % 2 ** 32, Math.floor(block / 2 ** 32), 0],
  };
  return Buffer.from(Generator.from(snapshot, OPTIONS).randomBytes(4 * words));
}

// RFC 8439, appendix A.1, test vectors 1 to 4: the first 16 bytes of each block.
test.each([
  ['00'.repeat(32), 0, '76b8e0ada0f13d90405d6ae55386bd28'],
  ['00'.repeat(32), 1, '9f07e7be5551387a98ba977c732d080d'],
  [`${'00'.repeat(31)}01`, 1, '3aeb5224ecf849929b9d828db1ced4dd'],
  [`00ff${'00'.repeat(30)}`, 2, '72d54dfbf12ec44b362692df94137f32'],
])('the key %s gives block %i of RFC 8439', (key, block, start) => {
  expect(keystreamOf(Buffer.from(key, 'hex'), block, 4).toString('hex')).toBe(start);
});

test('words, forks, randomAt and commitments equal those from node:crypto', () => {
  const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 90, size: 'max' }), fc.integer());
  const property = fc.property(text, fc.array(text, { minLength: 1, maxLength: 3 }), (seed, labels) => {
    const rng = make(seed);
    const fork = rng.fork(...labels);
    expect(firstWords(rng, 70)).toEqual(range(70).map(wordsOf(asText(seed))));
    expect(fork.seed).toBe(labels.map(asText).reduce(forkSeed, asText(seed)));
    expect(firstWords(fork.copy())).toEqual(range(8).map(wordsOf(fork.seed)));
    expect(rng.randomAt(...labels)).toBe(fork.random());
    const long = `${seed}${'x'.repeat(32)}`;
    expect(commitTo(long)).toBe(createHash('sha256').update(long).digest('hex'));
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
});

test('it saves and loads at every position of many blocks', () => {
  const words = range(240).map(wordsOf('secret'));
  const rng = make();
  for (let at = 0; at < 200; at++) {
    const loaded = Generator.from(JSON.stringify(rng.save()), OPTIONS);
    expect([loaded.save(), firstWords(loaded, 35), rng.randomUint32()]).toEqual([
      make().skip(at).save(),
      words.slice(at, at + 35),
      words[at],
    ]);
  }
});

test.each([1, 2])('the count goes on in the nonce past %i times 2^32 blocks', (times) => {
  const key = Buffer.from(range(32));
  const blockAt = (block, iv = Buffer.alloc(16)) => {
    iv.writeBigUInt64LE(BigInt(block));
    return createCipheriv('chacha20', key, iv).update(Buffer.alloc(64));
  };
  for (const before of range(9)) {
    const first = times * 2 ** 32 - before;
    const expected = Buffer.concat(range(12).map((i) => blockAt(first + i)));
    expect(keystreamOf(key, first, 12 * 16)).toEqual(expected);
  }
  const rng = make();
  rng.restore({ ...rng.save(), state: [...rng.save().state.slice(0, 8), 2 ** 32 - 2, times - 1, 0] });
  for (let at = 0; at < 50; at++)
    expect(firstWords(Generator.from(rng.save(), OPTIONS), 20)[0]).toBe(rng.randomUint32());
  expect(rng.save().state.slice(8)).toEqual([1, times, 2]);
});

test('a mutated snapshot loads, or throws SnapshotError and changes nothing', () => {
  const property = fc.property(mutationsOf(make('sjór').skip(5).save(), 11), (snapshot) => {
    const rng = make();
    try {
      rng.restore(snapshot);
    } catch (error) {
      return error instanceof SnapshotError && rng.fingerprint() === make().fingerprint();
    }
    return Generator.from(rng.save(), OPTIONS).fork(1).random() === rng.fork(1).random();
  });
  fc.assert(property, { seed: 20, numRuns: 300 });
});

test('an absent seed is a secret one, and needs crypto', () => {
  const fresh = [
    () => secretSeed(),
    () => make(null).seed,
    () => make().reseed().seed,
    () => new Run(null, undefined, OPTIONS).seed,
  ];
  expect(new Set(fresh.map((call) => call().match(/^[\da-f]{64}$/)[0])).size).toBe(4);
  const spy = jest.replaceProperty(globalThis, 'crypto', undefined);
  try {
    for (const call of fresh) expect(call).toThrow(/no crypto.getRandomValues/);
  } finally {
    spy.restore();
  }
});

test.each([
  [() => Generator.fromWords('a b', OPTIONS), /fromWords: chacha20 is refused/],
  [() => new Generator(Math.random, OPTIONS), /takes a seed/],
  [() => make().reseed(Math.random), /takes a seed/],
  [() => new Generator(1, { source: (key) => chacha20(key) }), /must itself be the source option/],
  [() => Generator.from(make().save()), /passed again as the source option/],
  [
    () => Generator.from(new Generator(1).save(), OPTIONS),
    /source is "mersenne-twister", but the source option is "chacha20"/,
  ],
  [() => commitTo('😀'.repeat(31)), /guessable/],
  [() => commitTo(), /commitTo: seed must be/],
])('mistake %# is refused', (call, message) => expect(call).toThrow(message));
