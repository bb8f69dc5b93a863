import { toHex } from '../../seeds/bytes';
import { ROOT_KEY } from '../../seeds/hash';
import { hashLabel } from '../../seeds/label-hash';
import { DeterminismError, type DeterminismCheck } from './determinism-error';
import { firstDifference } from './difference';
import {
  METHOD,
  checkGame,
  readSettings,
  type AnyGame,
  type DeterminismOptions,
  type GameUnderTest,
  type Settings,
} from './game';
import { Play, type Moment } from './play';
import { Spies, type Direction } from './spies';

function playReference(game: AnyGame, seed: string, { steps }: Settings): Moment[] {
  const play = new Play(game, seed, 'reference');
  const moments = [play.start()];
  for (play.step = 0; play.step < steps && !moments[play.step].isOver; play.step++) moments.push(play.advance());
  return moments;
}

/** One way to play again. Only `'engines'` has a direction, in which it moves the maths. */
interface Way {
  readonly check: DeterminismCheck;
  readonly direction?: Direction;
}

function playAgain(
  game: AnyGame,
  seed: string,
  { check, direction }: Way,
  reference: Moment[],
  settings: Settings,
): void {
  const play = new Play(game, seed, check);
  const spies = new Spies();
  const compare = (moment: Moment) => {
    const { step } = play;
    const difference = firstDifference(reference[step + 1], moment);
    if (difference) throw new DeterminismError({ check, seed, step, difference, suspects: spies.suspects(), settings });
    return moment;
  };
  try {
    if (direction) spies.moveMaths(direction);
    else spies.watchChanceAndTime(play);
    let moment = compare(play.start());
    for (play.step = 0; play.step + 1 < reference.length; play.step++) {
      if (check === 'rollback') play.rollBack(moment, settings.rollback);
      if (check === 'render') play.render();
      moment = compare(play.advance());
      if (check === 'load') moment = compare(play.load(moment));
    }
  } finally {
    spies.remove();
  }
}

function waysFor({ load, restore, render }: AnyGame, { engines }: Settings): Way[] {
  const ways: Way[] = [{ check: 'again' }];
  if (load) ways.push({ check: 'load' });
  if (restore) ways.push({ check: 'rollback' });
  if (render) ways.push({ check: 'render' });
  if (engines) ways.push({ check: 'engines', direction: 1 }, { check: 'engines', direction: -1 });
  return ways;
}

function showsChange([start, ...steps]: Moment[]): boolean {
  return steps.some(({ save, result }) => save !== start.save || result !== steps[0].result);
}

/**
 * Plays a game from several seeds, and then plays each seed again in other ways, which must all go the same.
 *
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
export function checkDeterminism<Game, Saved>(
  game: GameUnderTest<Game, Saved>,
  options: DeterminismOptions = {},
): string {
  checkGame(game);
  const settings = readSettings(game, options);
  let digest = ROOT_KEY;
  let hasChanged = false;
  for (const seed of settings.seeds) {
    const reference = playReference(game, seed, settings);
    for (const way of waysFor(game, settings)) playAgain(game, seed, way, reference, settings);
    for (const { save, result = '' } of reference) digest = hashLabel(result, hashLabel(save, digest));
    hasChanged ||= showsChange(reference);
  }
  if (!hasChanged) {
    throw new TypeError(
      `${METHOD}: no step changed the save or gave another result, so this check could not fail. ` +
        "Does step change the game in place, is isOver false at the start, and does save hold the game's state? JSON leaves out private fields",
    );
  }
  return toHex(digest.slice(0, 2));
}
