// Pins of unique tables, resets, joint odds, and the dice spellings of other games.

import { Digest } from '../../support/digest.mjs';

const digestOf = (calls, call) => String(new Digest().addCalls(calls, call));

const ENTRIES = [
  { item: 'a', weight: 5, count: '2-5' },
  { item: 'b', weight: (_, misses) => misses / 4, pity: 7, resets: ['c'] },
  {
    id: 'c',
    table: [
      { item: 'd', pity: 2 },
      { item: 'e', weight: 3 },
      { item: 'a', chance: 0.3 },
    ],
    unique: true,
    pity: 4,
  },
];

export const TABLE_CASES = {
  'unique loot with resets': ({ Generator }) =>
    [false, true]
      .map((unique) => new Generator('loot').lootTable(ENTRIES, { rolls: '1-4', unique }).setMisses('b', 3))
      .map((loot) => digestOf(200, () => [loot.drop(), loot.misses('c'), loot.odds({ next: true })]))
      .join(' '),
  'joint odds and the odds of a drop': ({ Generator }) => {
    const loot = new Generator('loot').lootTable(ENTRIES, { rolls: 2, unique: true });
    // To the digits that are promised, so that the method may still be improved.
    return [...loot.odds({ pity: true }), ...loot.dropOdds()].map(({ chance }) => chance.toFixed(9)).join(' ');
  },
  'rolled sides and notation in variables': ({ Generator }, rng = new Generator('dice')) =>
    digestOf(200, () => rng.roll('(1d4)d(1d6 + 1)e2 * 1.1 + weapon + 2d', { weapon: '2d8rr1kh1' })),
};
