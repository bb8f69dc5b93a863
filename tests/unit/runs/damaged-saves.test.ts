import fc from 'fast-check';
import { Run, SnapshotError } from '../../../src';
import { buildRun, playRunRounds } from '../../support/game.mjs';
import { isRefusedBy, mutationsOf } from '../../support/mutation';

test.each([
  ['the same content', buildRun, buildRun],
  ...[['abc', 'xcb']].map((lists) => [
    'patched content',
    ...lists.map((list) => (rng, items = [...list].map((id) => ({ def: { id } }))) => ({
      deck: rng.deck(list),
      set: rng.sampler({ kind: 'set', values: list, replacement: false }),
      loot: rng.lootTable([{ table: items.map((item) => ({ item, weight: 1 })), weight: 1 }], {
        key: ({ def }) => def.id,
      }),
    })),
  ]),
])('a snapshot that is mutated loads into %s, or throws SnapshotError and changes nothing', (_, saving, loading) => {
  const saved = new Run('played', saving);
  if (saving === buildRun) playRunRounds(saved, 0, 3);
  const outcomes = new Set();
  const property = fc.property(mutationsOf(saved.save(), 30), (snapshot) => {
    const run = new Run('played', loading);
    if (isRefusedBy(run, snapshot)) {
      outcomes.add('refused');
      try {
        Run.from(snapshot, loading);
      } catch (again) {
        expect(again).toBeInstanceOf(SnapshotError);
      }
      return;
    }
    outcomes.add('loaded');
    expect(Run.from(snapshot, loading).fingerprint()).toBe(run.fingerprint());
    expect(run.copy().fingerprint()).toBe(run.fingerprint());
  });
  fc.assert(property, { seed: 11, numRuns: 700 });
  expect(outcomes.size).toBe(2);
});
