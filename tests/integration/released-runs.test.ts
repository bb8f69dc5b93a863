// Runs beside those of earlier releases.

import fc from 'fast-check';
import { lookAt, programs, startGame, takeStep } from '../support/busy-game.mjs';
import { HELPERS } from '../support/catalogue.mjs';
import { RUN_MOVES, buildRun, playRun, playRunRounds } from '../support/game.mjs';
import { LAST_RELEASE } from '../support/releases.mjs';
import { releasedLibrary, todaysLibrary } from './support/released';

const library = todaysLibrary();
const released = releasedLibrary('1.1.0');

test('a run that uses nothing new has the same results and fingerprints, and saves load both ways', () => {
  const isReleased = (name) => !/names$/i.test(name);
  const build = (rng) => buildRun(rng, Object.keys(HELPERS).filter(isReleased));
  const moves = fc.array(fc.constantFrom(...RUN_MOVES.filter(isReleased)), { maxLength: 60, size: 'max' });
  const property = fc.property(fc.string(), moves, (seed, list) => {
    const play = ({ Run }, run = new Run(seed, build)) => ({
      results: list.map((move, turn) => playRun(run, move, turn)),
      fingerprints: run.fingerprints(),
      text: JSON.stringify(run),
    });
    const [then, now] = [play(released), play(library)];
    expect([now.results, now.fingerprints]).toEqual([then.results, then.fingerprints]);
    const goOn = ({ Run }, { text }, run = Run.from(text, build)) => [
      playRunRounds(run, 0, 2),
      run.fingerprint(),
      run.changes,
    ];
    expect([goOn(released, now), goOn(library, then)]).toEqual(Array(2).fill(goOn(released, then)));
  });
  fc.assert(property, { seed: 18, numRuns: 150 });
});

test('1.1.0 refuses kept parts, which it would lose', () => {
  const run = new library.Run(1);
  run.keep('goblin', (rng) => rng).random();
  expect(() => released.Run.from(run.save())).toThrow(/version must be 1, got 2/);
});

test('any program has the results, snapshots, fingerprints and reports that it had on the last release', () => {
  const libraries = [library, releasedLibrary(LAST_RELEASE.version)];
  const property = fc.property(programs, ({ seed, kind, steps }) => {
    const [now, then] = libraries.map((each) => startGame(each, seed, kind));
    for (const step of steps) {
      expect(takeStep(now, step)).toBe(takeStep(then, step));
      if (step.isLookedAt) expect(lookAt(now.run)).toEqual(lookAt(then.run));
    }
    expect(lookAt(now.run)).toEqual(lookAt(then.run));
    // Also, no snapshot has changed since it was handed out.
    expect(JSON.stringify(now.saves)).toBe(JSON.stringify(then.saves));
    expect(now.reports.length).toBe(then.reports.length);
  });
  fc.assert(property, { seed: 27, numRuns: 600 });
});
