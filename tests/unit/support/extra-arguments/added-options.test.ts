// Options that a method gained after its release. Before that, it ignored whatever stood in their place.

import { freshLibrary } from '../../../support/fresh-library';
import { takeWarnings } from '../../../support/warnings';

const ROWS = [{ item: 'gem', weight: 3 }];

/** Each makes the call with `extra` in the place of its options. */
const CALLS = {
  lootFromSheet: ({ lootFromSheet }, _, ...extra) => lootFromSheet(ROWS, ...extra),
  timeSeed: ({ timeSeed }, _, ...extra) => timeSeed(0, 'day', ...extra),
  restoreAll: ({ restoreAll, saveAll }, rng, ...extra) => restoreAll({ rng }, saveAll({ rng }), ...extra),
  lootTable: (_, rng, ...extra) => rng.lootTable(ROWS, ...extra).drop(),
  'lootTable.odds': (_, rng, ...extra) => rng.lootTable(ROWS).odds(...extra),
  'pile.remove': (_, rng, ...extra) => rng.pile('ab').remove('a', ...extra),
  'helper.restore': (_, rng, ...extra) =>
    rng
      .deck('ab')
      .restore(rng.deck('ab').save(), ...extra)
      .next(),
  'run.copy': ({ Run }, _, ...extra) => new Run(1).copy(...extra).rng.random(),
  'run.fingerprint': ({ Run }, _, ...extra) => new Run(1).fingerprint(...extra),
  'run.fingerprints': ({ Run }, _, ...extra) => new Run(1).fingerprints(...extra),
};

describe.each(Object.entries(CALLS))('%s', (method, call) => {
  const resultOf = (library, ...extra) => call(library, new library.Generator(1), ...extra);

  test('ignores null and an instance of a class, silently', () => {
    const library = freshLibrary();
    for (const extra of [null, new RangeError()]) expect(resultOf(library, extra)).toEqual(resultOf(library));
    expect(takeWarnings()).toEqual([]);
  });

  test.each([['x'], [true], [['x']], [() => 1], [{ depth: 3 }]])('ignores %p, with a warning', (extra) => {
    const library = freshLibrary();
    expect(resultOf(library, extra)).toEqual(resultOf(library));
    expect(takeWarnings()).toEqual([expect.stringContaining(`: ${method} ignored argument`)]);
  });
});
