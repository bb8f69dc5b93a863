import { toHex } from '../../seeds/bytes';
import { ROOT_KEY } from '../../seeds/hash';
import { hashLabel } from '../../seeds/label-hash';
import { warnOfDateInDraws, warnOfLateChanges, warnOfUnusedSeed } from './blind-spots';
import { RESULT_PATH } from './difference';
import { METHOD, checkGame, readSettings } from './game';
import type { AnyGame, AnyUse, AsyncGame, Call, GameUnderTest, OptionsFor, Settings } from './game';
import { IgnoredPaths } from './paths';
import type { Moment, Play } from './play';
import { playFirst, replayEachWay } from './plays';
import { runAtOnce, runWaiting, type Script } from './script';

/** What a moment adds to the digest. */
function textsOf({ save, result }: Moment, ignored: IgnoredPaths): [save: string, result: string] {
  return [ignored.without(save, ''), result === undefined ? '' : ignored.without(result, RESULT_PATH)];
}

/** This comes first, or a misspelt path would be reported as the fault that it was to hide. */
function* checkIgnoredPaths(game: AnyGame, settings: Settings): Script<void> {
  const ignored = new IgnoredPaths(settings.ignore);
  const unmatched = () => settings.ignore.find((path) => !ignored.matched.has(path));
  for (const seed of settings.seeds) {
    if (unmatched() === undefined) return;
    for (const moment of yield* playFirst(game, seed, settings)) textsOf(moment, ignored);
  }
  const path = unmatched();
  if (path === undefined) return;
  const cure = "Spell it as an error's path is, as in 'units[0].sprite' or 'units.*.sprite'";
  throw new RangeError(`${METHOD}: ignore has ${JSON.stringify(path)}, which no save or result has. ${cure}`);
}

function refuseUnchanging(): never {
  throw new TypeError(
    `${METHOD}: no step changed the save or gave another result, so this check could not fail. ` +
      "Does step change the game in place, is isOver false at the start, and does save hold the game's state? JSON leaves out private fields",
  );
}

function refuseNeverSaved(): never {
  throw new TypeError(
    `${METHOD}: canSave was true after no step, so nothing was loaded or rolled back. Play more steps, or steer the player to a save point`,
  );
}

/** `onPlayed` gets the last play of each seed. */
function* check(game: AnyGame, settings: Settings, onPlayed?: (play: Play) => void): Script<string> {
  yield* checkIgnoredPaths(game, settings);
  let digest = ROOT_KEY;
  let hasChanged = false;
  let hasSaved = false;
  const starts = new Set<string>();
  for (const seed of settings.seeds) {
    const ignored = new IgnoredPaths(settings.ignore);
    const reference = yield* playFirst(game, seed, settings);
    const texts = reference.map((moment) => textsOf(moment, ignored));
    const lastPlay = yield* replayEachWay({ game, seed, reference, ignored, settings });
    onPlayed?.(lastPlay);
    for (const [save, result] of texts) digest = hashLabel(result, hashLabel(save, digest));
    const [[start], ...steps] = texts;
    hasChanged ||= steps.some(([save, result]) => save !== start || result !== steps[0][1]);
    hasSaved ||= reference.slice(1).some(({ canSave }) => canSave);
    if (starts.size < 2) starts.add(start);
  }
  if (!hasChanged) refuseUnchanging();
  if (!hasSaved) refuseNeverSaved();
  if (typeof settings.clock === 'object') yield* warnOfDateInDraws(game, settings);
  if (starts.size === 1) yield* warnOfUnusedSeed(game, settings);
  return toHex(digest.slice(0, 2));
}

/**
 * Plays a game from several seeds, and then plays each seed again in other ways, which must all go the same.
 *
 * A step must change its game in place. Keep a reducer's state in a box: `start` returns `{ state }`, and `step` sets
 * `game.state`. If the game throws, the error is the `cause` of the check's own.
 *
 * Two replays read the stack at each call of `Math.random`, so a game that throws a hundred sparks in each step takes some
 * seconds. They give that function extreme values, in which ids of under 36 bits can collide and fail a sound game, so take
 * ids from a counter. On a virtual clock, `restore` must also reset any time that the game keeps, such as that of the
 * last frame.
 *
 * After a difference it plays that seed several more times, to find the call that is at fault. It names no line for the
 * draws of a copy of seedwright that is bundled into the game, or for a `Math.random`, `Math.sin`, `Date.now` or
 * `setTimeout` that was copied at import.
 *
 * Beside what the manual lists, it cannot see:
 *
 * - The order of an object's keys, except within a run.
 * - Other clocks, such as `process.hrtime`, `node:timers` and an event's `timeStamp`.
 * - A rare roll that looks for a value in the middle of the range, as `Math.floor(Math.random() * 1e6) === 777` does.
 * - A race between real files or requests, except by luck, and then under any of the checks.
 *
 * @typeParam Use - Leave it out. It lets a typed fake of this function take a `DeterminismOptions`.
 * @returns Sixteen hexadecimal digits that follow from all the plays. Pin them, to catch what differs from one process or
 * one version of the game to the next.
 * @throws {@link DeterminismError} at the first difference.
 * @example
 * checkDeterminism({
 *   start: (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0 }),
 *   step: (game, player) => (game.gold += game.rng.randomInt(player.randomInt(2, 9))),
 *   save: ({ rng, gold }) => ({ rng: rng.save(), gold }),
 *   load: ({ rng, gold }) => ({ rng: Generator.from(rng), gold }),
 * });
 */
export function checkDeterminism<Game, Saved, Use extends AnyUse = Call>(
  game: GameUnderTest<Game, Saved>,
  options: OptionsFor<Game, Use> = {},
): string {
  checkGame(game);
  const settings = readSettings(game, options);
  return runAtOnce(check(game, settings, warnOfLateChanges(settings)));
}

/**
 * `checkDeterminism` for a game whose functions may return promises. After each function and each timer, it lets
 * pending promise jobs run. It gives the same digest.
 *
 * It replaces globals while it runs, so a second check is refused until it has ended, and no other test should run
 * beside it. A promise that has not settled after four seconds is an error.
 *
 * Use it with jsdom, which lets go of a closed page only between promise jobs.
 *
 * @typeParam Use - Leave it out, as for {@link checkDeterminism}.
 * @example
 * await checkDeterminismAsync({
 *   start: async (seed) => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0 }),
 *   step: async (game) => (game.gold += game.rng.randomInt(9)),
 *   save: ({ rng, gold }) => ({ rng: rng.save(), gold }),
 * });
 */
export async function checkDeterminismAsync<Game, Saved, Use extends AnyUse = Call>(
  game: AsyncGame<Game, Saved>,
  options: OptionsFor<Game, Use> = {},
): Promise<string> {
  checkGame(game);
  return runWaiting(check(game, readSettings(game, options)));
}
