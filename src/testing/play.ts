// One play of a game: calling the user's functions, and noting what they give.

import { Generator } from '../index';
import { START, describeStep, type DeterminismCheck } from './determinism-error';
import { METHOD, type AnyGame } from './game';

/** What is compared after `start` and after each step. */
export interface Moment {
  /** The user's text, or their data as JSON. */
  readonly save: string;
  /** As JSON, unless the step gave nothing. */
  readonly result: string | undefined;
  readonly isOver: boolean;
}

/** A result need not go into a store, so what JSON would lose can be compared too. */
function comparable(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  const isLost = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isLost ? String(value) : value;
}

function jsonOf(what: string, data: unknown, replacer?: typeof comparable): string | undefined {
  try {
    return JSON.stringify(data, replacer);
  } catch (error) {
    const message = `${METHOD}: what ${what} returns must go through JSON.stringify, which threw: ${(error as Error).message}`;
    throw Object.assign(new TypeError(message), { cause: error });
  }
}

export class Play {
  /** The index of the step that is being played, or was played last. */
  step = START;
  private state: unknown;
  private isSavedAsText = false;
  /** Its label sets it apart from any fork of the game's. */
  private readonly players: Generator;

  constructor(
    private readonly game: AnyGame,
    readonly seed: string,
    readonly check: DeterminismCheck | 'reference',
  ) {
    this.players = new Generator('checkDeterminism player', { source: 'xoshiro128' }).fork(seed);
  }

  start(): Moment {
    this.state = this.call('start', () => this.game.start(this.seed));
    return this.moment(undefined);
  }

  /** Plays step number `this.step`. */
  advance(): Moment {
    const player = this.players.fork(this.step);
    const result = this.call('step', () => this.game.step(this.state, player, this.step));
    return this.moment(jsonOf('step', result, comparable));
  }

  /** Goes on with a new game that is loaded from this moment's save. */
  load({ save, result }: Moment): Moment {
    this.state = this.call('load', () => this.game.load!(this.stored(save)));
    if (this.state === undefined)
      throw new TypeError(`${METHOD}: load must return the new game. To load in place, give restore`);
    return this.moment(result);
  }

  /** Plays some steps with other inputs, and goes back to this moment's save. */
  rollBack({ save }: Moment, guesses: number): void {
    for (let guess = 0; guess < guesses && !this.isOver(); guess++) {
      const player = this.players.fork(this.step, 'guess', guess);
      this.call('step', () => this.game.step(this.state, player, this.step + guess));
    }
    this.call('restore', () => this.game.restore!(this.state, this.stored(save)));
  }

  render(): void {
    this.call('render', () => this.game.render!(this.state));
  }

  private moment(result: string | undefined): Moment {
    const saved = this.call('save', () => this.game.save(this.state));
    this.isSavedAsText = typeof saved === 'string';
    const save = typeof saved === 'string' ? saved : jsonOf('save', saved);
    if (save === undefined) throw new TypeError(`${METHOD}: save must return text or data, got ${typeof saved}`);
    return { save, result, isOver: this.isOver() };
  }

  private isOver(): boolean {
    return Boolean(this.call('isOver', () => this.game.isOver?.(this.state)));
  }

  private stored(save: string): unknown {
    return this.isSavedAsText ? save : JSON.parse(save);
  }

  private call<Result>(name: string, callback: () => Result): Result {
    let result: Result;
    try {
      result = callback();
    } catch (cause) {
      const { check, seed, step } = this;
      const where = `at ${describeStep(step)} of seed ${JSON.stringify(seed)}, in the play '${check}'`;
      const message = `${METHOD}: the game's ${name} threw ${where}: ${(cause as Error | undefined)?.message ?? String(cause)}`;
      throw Object.assign(new Error(message), { check, seed, step, cause });
    }
    if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
      throw new TypeError(
        `${METHOD}: ${name} returned a promise. Each function must finish its work before it returns`,
      );
    }
    return result;
  }
}
