// The arguments of `checkDeterminism`.

import { checkInteger, checkKeys, checkType, isTextOrNumber } from '../../support/checks/arguments';
import { refuse, refuseType } from '../../support/checks/errors';
import type { Generator } from '../../index';
import { buildList } from '../../support/lists/list-tools';

/** How to play a game. No function may return a promise. */
export interface GameUnderTest<Game, Saved> {
  /** Makes a new game. */
  start(seed: string): Game;
  /** Plays one turn or frame, with inputs that it chooses by `player`. What it returns is compared too. */
  step(game: Game, player: Generator, index: number): unknown;
  /** Gives all of the game's state, as text or data. Data goes through JSON, as it would in a store. */
  save(game: Game): Saved;
  /** Makes a new game from a save. It turns on the check `'load'`. */
  load?(saved: Saved): Game;
  /** Takes a game back to a save, in place. It turns on the check `'rollback'`. */
  restore?(game: Game, saved: Saved): unknown;
  /** Draws the game. It turns on the check `'render'`. */
  render?(game: Game): unknown;
  /** Ends a play early. */
  isOver?(game: Game): boolean;
}

/** The options of `checkDeterminism`. */
export interface DeterminismOptions {
  /** How many seeds to play, up to 100,000, or the seeds themselves. 10 unless given. */
  seeds?: number | readonly (string | number)[];
  /** The most steps in a play, up to 1,000,000. 200 unless given. */
  steps?: number;
  /** How many steps are guessed before each rollback, up to 1,000. 4 unless given. */
  rollback?: number;
  /** Whether to find what would differ on another JavaScript engine. False unless given. */
  engines?: boolean;
}

export type AnyGame = GameUnderTest<unknown, unknown>;

export interface Settings {
  readonly seeds: string[];
  readonly steps: number;
  readonly rollback: number;
  readonly engines: boolean;
}

export const METHOD = 'checkDeterminism';

export const DEFAULT_ROLLBACK = 4;

const MAX_SEEDS = 100_000;

export function checkGame(game: AnyGame): void {
  const needed = ['start', 'step', 'save'] as const;
  const optional = ['load', 'restore', 'render', 'isOver'] as const;
  checkKeys(METHOD, 'game', game, [...needed, ...optional]);
  const given = [...needed, ...optional.filter((name) => game[name] !== undefined)];
  for (const name of given) checkType(METHOD, name, game[name], 'function');
}

function readSeeds(seeds: NonNullable<DeterminismOptions['seeds']>): string[] {
  if (typeof seeds === 'number') {
    checkInteger(METHOD, 'seeds', seeds, 1, MAX_SEEDS);
    return buildList(seeds, (i) => `seed ${i + 1}`);
  }
  if (!Array.isArray(seeds) || !Array.from(seeds).every(isTextOrNumber)) {
    refuseType(METHOD, 'seeds', 'a count, or an array of texts', seeds);
  }
  checkInteger(METHOD, 'the number of seeds', seeds.length, 1, MAX_SEEDS);
  return seeds.map(String);
}

export function readSettings(game: AnyGame, options: DeterminismOptions): Settings {
  checkKeys(METHOD, 'options', options, ['seeds', 'steps', 'rollback', 'engines']);
  const { seeds = 10, steps = 200, rollback = DEFAULT_ROLLBACK, engines = false } = options;
  checkInteger(METHOD, 'steps', steps, 1, 1_000_000);
  checkInteger(METHOD, 'rollback', rollback, 1, 1000);
  checkType(METHOD, 'engines', engines, 'boolean');
  if (options.rollback !== undefined && !game.restore) {
    refuse(METHOD, 'restore', 'a function, or the rollback option would check nothing', undefined);
  }
  return { seeds: readSeeds(seeds), steps, rollback, engines };
}
