// Warnings for a check that has passed, and may have seen too little.

import { warnOnce } from '../../support/checks/warnings';
import { findDateInDraws } from './diagnosis/date-in-draws';
import { differencesOf } from './difference';
import { METHOD, type AnyGame, type Settings } from './game';
import { IgnoredPaths } from './paths';
import type { Moment, Play } from './play';
import { playFirst } from './plays';
import { runAtOnce, type Script } from './script';

const isSame = (a: Moment, b: Moment | undefined, { ignore }: Settings) =>
  b !== undefined && differencesOf(a, b, new IgnoredPaths(ignore)).length === 0;

/** For a game that started the same on every seed. Its save may only hide the generator, so whole plays decide. */
export function* warnOfUnusedSeed(game: AnyGame, settings: Settings): Script<void> {
  const [seed, other] = settings.seeds;
  const takesSeed = game.start.length > 0;
  // With one seed, there is no other that the game is sure to take.
  if (other === seed || (other === undefined && takesSeed)) return;
  const first = yield* playFirst(game, seed, settings);
  const second = yield* playFirst(game, seed, settings, other ?? `${seed}1`);
  if (!first.every((moment, i) => isSame(moment, second[i], settings))) return;
  warnOnce('seed', `${METHOD} saw the same game on another seed, so start seems to make no use of its seed.`);
}

export function* warnOfDateInDraws(game: AnyGame, settings: Settings): Script<void> {
  const site = yield* findDateInDraws({ game, seed: settings.seeds[0], settings });
  if (site === undefined) return;
  warnOnce(
    `date at ${site}`,
    `${METHOD}: on another date, a generator's seed or draws differ. The clock is read at ${site}. ` +
      'Pass the date in from outside the game, so that one seed is one game.',
  );
}

/** Enough for a few nested awaits, and too few for a test runner to start its next test. */
const JOBS_TO_WAIT = 6;

/**
 * The plain check cannot wait for promise jobs, but it can look at the last game just before and after they run.
 * Call this before any play, so that it comes first among them. It gives the function that names that game.
 */
export function warnOfLateChanges(settings: Settings): (play: Play) => void {
  let last: Play | undefined;
  async function look(): Promise<void> {
    await undefined;
    if (!last || settings.clock !== 'leap') return;
    const before = runAtOnce(last.moment(undefined));
    for (let i = 0; i < JOBS_TO_WAIT; i++) await undefined;
    if (isSame(before, runAtOnce(last.moment(undefined)), settings)) return;
    warnOnce(
      'jobs',
      `${METHOD} cannot see what a promise does, and one has changed the game since. Use checkDeterminismAsync.`,
    );
  }
  // By then the test may have taken away what `save` needs.
  look().catch(() => {});
  return (play) => (last = play);
}
