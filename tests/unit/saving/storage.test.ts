import { readFileSync } from 'node:fs';
import { Generator, Lcg, SnapshotError, restoreAll, saveAll } from '../../../src';
import { HELPERS } from '../../support/catalogue.mjs';
import { newGame, playRounds } from '../../support/game.mjs';
import { STORES } from '../../support/stores';

describe.each(Object.entries(STORES))('a store that drops blanks and %s', (_, store) => {
  test.each([0, 3, 20])('gives back a game of every helper after %i rounds', (rounds) => {
    const game = newGame(new Generator(1));
    playRounds(game, 0, rounds);
    const loaded = newGame(new Generator(2));
    restoreAll(loaded, store(saveAll(game)));
    expect(playRounds(loaded, 0, 9)).toEqual(playRounds(game, 0, 9));
  });

  test('gives back a generator with no seed', () => {
    const rng = new Generator(new Lcg(1));
    expect(Generator.from(store(rng.save())).save()).toEqual(rng.save());
  });

  test.each([[null], [undefined], [[]], [{ a: null, b: [[], 1, {}] }]])(
    "gives back a sampler's value of %j",
    (value) => {
      const sampler = Object.assign(new Generator(1).sampler(), { value });
      expect(new Generator(1).sampler().restore(store(sampler.save())).value).toStrictEqual(value);
    },
  );

  test('gives back items that hold blanks', () => {
    const reservoir = new Generator(1)
      .reservoir(3, () => 1)
      .add(null)
      .add([])
      .add({ a: 1, b: null });
    expect(
      new Generator(1)
        .reservoir(3, () => 1)
        .restore(store(reservoir.save()))
        .result(),
    ).toEqual(reservoir.result());
  });
});

test.each(['sampler', 'walk'])('a %s from before keys were saved loads from such a store', (name) => {
  const { snapshot } = JSON.parse(
    readFileSync(`${__dirname}/../../compatibility/stability/version-1/helper-${name}.json`, 'utf8'),
  );
  const load = (data) => HELPERS[name].make(new Generator(1)).restore(data).save();
  expect(load(STORES['leaves gaps'](snapshot.parts.helper))).toEqual(load(snapshot.parts.helper));
});

test("an edited value counts, and a set's lost positions are noticed", () => {
  const sampler = new Generator(1).sampler({ kind: 'set', values: 'ab', replacement: false });
  expect(sampler.restore({ ...sampler.save(), value: 5 }).value).toBe(5);
  expect(() => sampler.restore({ ...sampler.save(), left: undefined })).toThrow(SnapshotError);
});

describe('encodings', () => {
  const rng = new Generator('sjór 😀');
  const text = JSON.stringify(rng);
  const utf16 = (string) => Buffer.from(string, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE with no mark', utf16(text)],
    ['an ArrayBuffer', new Uint8Array(Buffer.from(text)).buffer],
    ['part of a larger buffer', Buffer.from(`xx${text}x`).subarray(2, -1)],
  ])('bytes in %s load', (_, bytes) => {
    expect(Generator.from(bytes).save()).toEqual(rng.save());
  });

  test.each([
    [Buffer.from(text, 'latin1'), /neither UTF-8 nor UTF-16/],
    [utf16(`\ufeff${text}`).toString(), /UTF-16 that was read as UTF-8/],
    [Buffer.from(`\ufeff${text}`).toString('latin1'), /UTF-8 that was read as Latin-1/],
    [Buffer.from(text).toString('utf16le'), /UTF-8 that was read as UTF-16/],
    [utf16(`\ufeff${text}`).swap16().toString('utf16le'), /wrong byte order/],
  ])('case %#: a wrong one is named', (stored, message) => {
    expect(() => Generator.from(stored)).toThrow(SnapshotError);
    expect(() => Generator.from(stored)).toThrow(message);
  });

  test.each(['Ã³', '\ufffd', '?'])('user data in which ó became %j is refused', (garbled) => {
    for (const helper of [rng.reservoir(2).add({ sjór: 1 }), Object.assign(rng.sampler(), { value: ['sjór', null] })]) {
      expect(() => helper.restore(JSON.stringify(helper).replaceAll('ó', garbled))).toThrow(/wrong encoding/);
    }
  });

  test('item keys are ASCII, so no encoding can change them', () => {
    expect(JSON.stringify(rng.deck(['♠', { suit: '♥' }, { def: { id: 'é' } }]))).toMatch(/^[ -~]+$/);
  });
});
