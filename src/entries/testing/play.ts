// One play of a game: calling the user's functions, and noting what they give.

import { isRecord } from '../../support/checks/arguments';
import { Generator } from '../../index';
import { START, describeStep, type DeterminismCheck } from './determinism-error';
import { METHOD, type AnyGame } from './game';
import { storedJson, wholeJson } from './json';

/** What is compared after `start` and after each step. */
export interface Moment {
  /** The user's text, or their data as JSON with nothing lost. */
  readonly save: string;
  /** What a store would hold of that save. */
  readonly stored: string;
  /** As JSON, unless the step gave nothing. */
  readonly result: string | undefined;
  readonly isOver: boolean;
}

const THROUGH_JSON = '. The save has been through JSON, which makes plain data of a Map or an instance of a class';

const sortedKeys = (value: object) => Object.keys(value).sort().join();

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
    const json = wholeJson('step', result);
    if (this.looksLikeAnotherGame(result) && json !== wholeJson('start', this.state)) this.refuseNewGame('step');
    return this.moment(json);
  }

  /** Goes on with a new game that is loaded from this moment's save. */
  load({ stored, result }: Moment): Moment {
    // As after a reload of the page, whatever the game keeps in its modules is back at the start.
    this.call('start', () => this.game.start(this.seed));
    this.state = this.call('load', () => this.game.load!(this.fromStore(stored)));
    if (this.state === undefined)
      throw new TypeError(`${METHOD}: load must return the new game. To load in place, give restore`);
    return this.moment(result);
  }

  /** Plays some steps with other inputs, and goes back to this moment's save. */
  rollBack({ stored }: Moment, guesses: number): void {
    for (let guess = 0; guess < guesses && !this.isOver(); guess++) {
      const player = this.players.fork(this.step, 'guess', guess);
      this.call('step', () => this.game.step(this.state, player, this.step + guess));
    }
    const result = this.call('restore', () => this.game.restore!(this.state, this.fromStore(stored)));
    if (this.looksLikeAnotherGame(result)) this.refuseNewGame('restore');
  }

  render(): void {
    this.call('render', () => this.game.render!(this.state));
  }

  private moment(result: string | undefined): Moment {
    const saved = this.call('save', () => this.game.save(this.state));
    this.isSavedAsText = typeof saved === 'string';
    const stored = typeof saved === 'string' ? saved : storedJson(saved);
    const whole = typeof saved === 'string' ? saved : wholeJson('save', saved)!;
    // Every moment of the first play is held, so equal texts are held once.
    const save = whole === stored ? stored : whole;
    return { save, stored, result, isOver: this.isOver() };
  }

  /** A reducer returns one. It would be dropped, and the first turn would be played over and over. */
  private looksLikeAnotherGame(result: unknown): boolean {
    const { state } = this;
    if (result === state || !isRecord(result) || !isRecord(state)) return false;
    return Object.keys(state).length > 1 && sortedKeys(result) === sortedKeys(state);
  }

  private refuseNewGame(name: string): never {
    throw new TypeError(
      `${METHOD}: ${name} returned what looks like a new game, but must change the one that it is given. ` +
        'Keep an immutable state in a box: start returns { state }, and step sets game.state',
    );
  }

  private isOver(): boolean {
    return Boolean(this.call('isOver', () => this.game.isOver?.(this.state)));
  }

  private fromStore(stored: string): unknown {
    return this.isSavedAsText ? stored : JSON.parse(stored);
  }

  private call<Result>(name: string, callback: () => Result): Result {
    let result: Result;
    try {
      result = callback();
    } catch (cause) {
      const { check, seed, step } = this;
      const play = check === 'reference' ? 'the first play' : `the play '${check}'`;
      const where = `at ${describeStep(step)} of seed ${JSON.stringify(seed)}, in ${play}`;
      const what = (cause as Error | undefined)?.message ?? String(cause);
      const hint = check === 'load' || check === 'rollback' ? THROUGH_JSON : '';
      const message = `${METHOD}: the game's ${name} threw ${where}: ${what}${hint}`;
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
