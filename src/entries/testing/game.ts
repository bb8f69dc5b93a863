// The arguments of `checkDeterminism`.

import {
  checkBetween,
  checkInteger,
  checkKeys,
  checkType,
  isRecord,
  isTextOrNumber,
} from '../../support/checks/arguments';
import { refuse, refuseName, refuseType } from '../../support/checks/errors';
import type { Generator } from '../../index';
import { buildList } from '../../support/lists/list-tools';

/** How to play a game. Its functions may return promises only for `checkDeterminismAsync`. */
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
  /**
   * For a game that saves only at set points. `'load'` and `'rollback'` then act only where this is true. `save` is still
   * called after every step, to compare the plays. If this is never true, the check is refused.
   */
  canSave?(game: Game): boolean;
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
  /**
   * What the game gets when it reads the time.
   *
   * - `'leap'`, unless given: the replays are set ahead, by more at each step, so a game that depends on the time fails.
   * - `'own'`: clocks and timers are left alone, for a test that has fake timers of its own.
   * - `{ tick }`: a virtual clock, which starts on 1 January 2026 in UTC and moves so many milliseconds after each step.
   *   Timers fire on it, and animation frames every 16 ms. A load drops them. A rollback takes the time back, but
   *   neither brings back a timeout that has fired nor cancels a new one, so `restore` must. A timeout of no delay fires
   *   at once, as in a browser, and an interval takes at least a millisecond.
   * - `{ tick: (game, index) => ms }`: the same, with a tick that you choose after each step. It may be 0.
   */
  clock?: 'leap' | 'own' | { tick: number };
  /**
   * Paths to leave out of the comparisons and the digest, spelt as an error's `path` is. A `*` stands for one key or
   * index. They are still in what `load` and `restore` get. A path that no save or result has is refused.
   */
  ignore?: readonly string[];
}

/** @inline */
export type VirtualClockOption<Game> = { tick: number | ((game: Game, index: number) => number) };

/** The options with a `tick` that may be a function of the game. @inline */
export type OptionsOfGame<Game> = Omit<DeterminismOptions, 'clock'> & {
  clock?: 'leap' | 'own' | VirtualClockOption<Game>;
};

/** @inline */
export type AnyUse = { isCall?: true };

/** @inline */
export type Call = { isCall: true };

/**
 * A call takes the default of `Use`, and may give a function as `tick`. A fake and `Parameters` take its constraint, and
 * see a `DeterminismOptions`, so they may hand it on as one.
 *
 * @inline
 */
export type OptionsFor<Game, Use> =
  DeterminismOptions | (Use extends { isCall: unknown } ? OptionsOfGame<Game> : DeterminismOptions);

/** @inline */
export interface AsyncGame<Game, Saved> {
  start(seed: string): Game | PromiseLike<Game>;
  step(game: Game, player: Generator, index: number): unknown;
  save(game: Game): Saved | PromiseLike<Saved>;
  load?(saved: Saved): Game | PromiseLike<Game>;
  restore?(game: Game, saved: Saved): unknown;
  render?(game: Game): unknown;
  isOver?(game: Game): boolean | PromiseLike<boolean>;
  canSave?(game: Game): boolean | PromiseLike<boolean>;
}

export type AnyGame = AsyncGame<unknown, unknown>;

export interface Settings {
  readonly seeds: string[];
  readonly steps: number;
  readonly rollback: number;
  readonly engines: boolean;
  readonly clock: NonNullable<OptionsOfGame<unknown>['clock']>;
  readonly ignore: readonly string[];
}

export const METHOD = 'checkDeterminism';

export const DEFAULT_ROLLBACK = 4;

const MAX_SEEDS = 100_000;

/** The longest delay that a timer can have. */
const MAX_TICK_MS = 0x7fffffff;

export function checkGame(game: AnyGame): void {
  const needed = ['start', 'step', 'save'] as const;
  const optional = ['load', 'restore', 'render', 'isOver', 'canSave'] as const;
  checkKeys(METHOD, 'game', game, [...needed, ...optional]);
  const given = [...needed, ...optional.filter((name) => game[name] !== undefined)];
  for (const name of given) checkType(METHOD, name, game[name], 'function');
  if (game.canSave && !game.load && !game.restore) {
    refuse(METHOD, 'load or restore', 'a function, or canSave would check nothing', undefined);
  }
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

function readClock(clock: Settings['clock']): Settings['clock'] {
  if (clock === 'leap' || clock === 'own') return clock;
  if (!isRecord(clock)) refuseName(METHOD, 'clock', "'leap', 'own' or { tick: milliseconds }", clock);
  checkKeys(METHOD, 'clock', clock, ['tick']);
  if (typeof clock.tick !== 'function') checkBetween(METHOD, 'clock.tick', clock.tick, 1, MAX_TICK_MS);
  return { tick: clock.tick };
}

export function readTick(ms: unknown): number {
  checkBetween(METHOD, "clock.tick's result", ms as number, 0, MAX_TICK_MS);
  return ms as number;
}

function readIgnore(ignore: readonly string[]): string[] {
  const paths = Array.isArray(ignore) ? Array.from<unknown>(ignore) : [null];
  if (!paths.every((path) => typeof path === 'string' && path !== ''))
    refuseType(METHOD, 'ignore', 'an array of paths', ignore);
  return paths as string[];
}

export function readSettings(game: AnyGame, options: OptionsOfGame<never>): Settings {
  checkKeys(METHOD, 'options', options, ['seeds', 'steps', 'rollback', 'engines', 'clock', 'ignore']);
  const {
    seeds = 10,
    steps = 200,
    rollback = DEFAULT_ROLLBACK,
    engines = false,
    clock = 'leap',
    ignore = [],
  } = options;
  checkInteger(METHOD, 'steps', steps, 1, 1_000_000);
  checkInteger(METHOD, 'rollback', rollback, 1, 1000);
  checkType(METHOD, 'engines', engines, 'boolean');
  if (options.rollback !== undefined && !game.restore) {
    refuse(METHOD, 'restore', 'a function, or the rollback option would check nothing', undefined);
  }
  return {
    seeds: readSeeds(seeds),
    steps,
    rollback,
    engines,
    clock: readClock(clock as Settings['clock']),
    ignore: readIgnore(ignore),
  };
}
