import fc from 'fast-check';
import { Run, SnapshotError } from '../../../src';
import { RUN_MOVES, buildRun, playRun, playRunRounds } from '../../support/game.mjs';
import { FLOAT_ALGORITHMS, SOURCES } from '../../support/sources';
import { STORES } from '../../support/stores';

/** Each must leave a run that goes on as if nothing had happened. */
const INTERRUPTIONS = {
  load: (run, source) => Run.from(JSON.stringify(run), buildRun, { source }),
  loadFromStore: (run, source) => Run.from(STORES['leaves gaps'](run.save()), buildRun, { source }),
  copy(run) {
    const twin = run.copy();
    playRunRounds(run, 0, 1);
    return twin;
  },
  lookAhead: (run) => (playRunRounds(run.copy(), 0, 1), run),
  rollBack(run) {
    const snapshot = run.save();
    playRunRounds(run, 1, 3);
    run.stream('mispredicted').weightFront().random();
    run.rng.reseed(5);
    run.stream('gøblin', 3).random();
    return run.restore(snapshot);
  },
  read(run) {
    const { deck, cooldownPicker, lootTable, fork } = run.parts;
    void [run.fingerprints(), deck.peek(), cooldownPicker.peek(), lootTable.odds(), fork.copy().random()];
    run.stream('only looked at');
    return run;
  },
  trace: (run) => (run.trace({ limit: 3 }), run),
  refuse(run) {
    const damaged = run.copy();
    playRunRounds(damaged, 0, 1);
    const snapshot = damaged.save();
    snapshot.streams.push({ labels: ['last'], generator: { ...snapshot.generators[0], state: [] } });
    expect(() => run.restore(snapshot)).toThrow(SnapshotError);
    expect(() => run.rng.randomInt(0)).toThrow(RangeError);
    expect(() => run.parts.deck.next(-1)).toThrow(RangeError);
    expect(() => run.stream(NaN)).toThrow(RangeError);
    return run;
  },
};

test('saves, loads, copies, rollbacks, reads and refusals at random points change nothing', () => {
  const steps = fc.array(fc.constantFrom(...RUN_MOVES, ...Object.keys(INTERRUPTIONS)), { maxLength: 50, size: 'max' });
  const property = fc.property(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(...SOURCES, ...FLOAT_ALGORITHMS),
    steps,
    (seed, source, list) => {
      const plain = new Run(seed, buildRun, { source });
      let run = new Run(seed, buildRun, { source });
      list.forEach((step, turn) => {
        if (step in INTERRUPTIONS) run = INTERRUPTIONS[step](run, source);
        else expect(playRun(run, step, turn)).toEqual(playRun(plain, step, turn));
      });
      expect([run.fingerprints(), run.changes]).toEqual([plain.fingerprints(), []]);
      expect(playRunRounds(run, 0, 2)).toEqual(playRunRounds(plain, 0, 2));
    },
  );
  fc.assert(property, { seed: 10, numRuns: 80 });
});
