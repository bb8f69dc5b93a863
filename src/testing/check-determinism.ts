import { toHex } from '../seeds/bytes';
import { ROOT_KEY } from '../seeds/hash';
import { hashLabel } from '../seeds/label-hash';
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
import { Spies } from './spies';

function playReference(game: AnyGame, seed: string, { steps }: Settings): Moment[] {
  const play = new Play(game, seed, 'reference');
  const moments = [play.start()];
  for (play.step = 0; play.step < steps && !moments[play.step].isOver; play.step++) moments.push(play.advance());
  return moments;
}

function playAgain(
  game: AnyGame,
  seed: string,
  check: DeterminismCheck,
  reference: Moment[],
  settings: Settings,
): void {
  const play = new Play(game, seed, check);
  const spies = new Spies(check);
  const compare = (moment: Moment) => {
    const { step } = play;
    const difference = firstDifference(reference[step + 1], moment);
    if (difference) throw new DeterminismError({ check, seed, step, difference, suspects: spies.suspects(), settings });
    return moment;
  };
  try {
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

function checksFor({ load, restore, render }: AnyGame, { engines }: Settings): DeterminismCheck[] {
  const checks: DeterminismCheck[] = ['again'];
  if (load) checks.push('load');
  if (restore) checks.push('rollback');
  if (render) checks.push('render');
  if (engines) checks.push('engines');
  return checks;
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
    for (const check of checksFor(game, settings)) playAgain(game, seed, check, reference, settings);
    for (const { save, result = '' } of reference) digest = hashLabel(result, hashLabel(save, digest));
    hasChanged ||= showsChange(reference);
  }
  if (!hasChanged) {
    throw new TypeError(
      `${METHOD}: no step changed the save or gave another result, so this check could not fail. ` +
        "Does step play the game, is isOver false at the start, and does save hold the game's state? JSON leaves out private fields, and empties a Map",
    );
  }
  return toHex(digest.slice(0, 2));
}
