// One play of a game: calling the user's functions, and noting what they give.

import { isRecord } from '../../support/checks/arguments';
import { Generator } from '../../index';
import { attempt, call, isPromise, refusePromise } from './calls';
import { START, type DeterminismCheck } from './determinism-error';
import { METHOD, type AnyGame } from './game';
import { storedJson, wholeJson } from './json';
import { pause, type Script } from './script';
import type { Stage } from './stage/stage';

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

const sortedKeys = (value: object) => Object.keys(value).sort().join();

export class Play {
  /** The index of the step that is being played, or was played last. */
  step = START;
  /** Set before the play starts. */
  stage!: Stage;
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

  *start(seed = this.seed): Script<Moment> {
    this.state = yield* call(this, 'start', () => this.game.start(seed));
    return yield* this.moment(undefined);
  }

  /** Plays step number `this.step`. */
  *advance(): Script<Moment> {
    const json = yield* this.playStep(this.players.fork(this.step), this.step, (result) => {
      const text = wholeJson('step', result);
      if (this.looksLikeAnotherGame(result) && text !== wholeJson('start', this.state)) this.refuseNewGame('step');
      return text;
    });
    return yield* this.moment(json);
  }

  /** Goes on with a new game that is loaded from this moment's save. */
  *load({ stored, result }: Moment): Script<Moment> {
    const { clock } = this.stage.conditions;
    // As after a reload of the page, its timers are gone, and whatever it keeps in modules is back at the start.
    this.stage.closeWindows();
    yield* call(this, 'start', () => this.game.start(this.seed));
    clock?.dropTimers();
    this.state = yield* call(this, 'load', () => this.game.load!(this.fromStore(stored)));
    if (this.state === undefined)
      throw new TypeError(`${METHOD}: load must return the new game. To load in place, give restore`);
    return yield* this.moment(result);
  }

  /** Plays some steps with other inputs, and goes back to this moment's save. */
  *rollBack({ stored }: Moment, guesses: number): Script<void> {
    const takeTimeBack = this.stage.conditions.clock?.mark();
    for (let guess = 0; guess < guesses && !(yield* this.isOver()); guess++) {
      yield* this.playStep(this.players.fork(this.step, 'guess', guess), this.step + guess, () => undefined);
    }
    takeTimeBack?.();
    const result = yield* call(this, 'restore', () => this.game.restore!(this.state, this.fromStore(stored)));
    if (this.looksLikeAnotherGame(result)) this.refuseNewGame('restore');
  }

  *render(): Script<void> {
    yield* call(this, 'render', () => this.game.render!(this.state));
  }

  *moment(result: string | undefined): Script<Moment> {
    attempt(this, 'page', () => this.stage.throwUncaught());
    const saved = yield* call(this, 'save', () => this.game.save(this.state));
    this.isSavedAsText = typeof saved === 'string';
    const stored = typeof saved === 'string' ? saved : storedJson(saved);
    const whole = typeof saved === 'string' ? saved : wholeJson('save', saved)!;
    // Every moment of the first play is held, so equal texts are held once.
    const save = whole === stored ? stored : whole;
    return { save, stored, result, isOver: yield* this.isOver() };
  }

  /** A step, and the tick after it. A step that awaits a timer of its own has its tick while it waits. */
  private *playStep<Read>(player: Generator, index: number, read: (result: unknown) => Read): Script<Read> {
    const { clock } = this.stage.conditions;
    const requests = clock?.requests;
    let hasTicked = false;
    const tick = () => this.tick();
    function* tickIfAwaited(): Script<void> {
      hasTicked = clock?.requests !== requests;
      if (hasTicked) yield* tick();
    }
    const result = read(yield* call(this, 'step', () => this.game.step(this.state, player, index), tickIfAwaited));
    if (!hasTicked) yield* tick();
    return result;
  }

  private *tick(): Script<void> {
    for (const callback of this.stage.conditions.clock?.advance() ?? []) {
      // Its promise is not awaited, since it may wait for a later timer.
      const result = attempt(this, 'timer', callback);
      const hasWaited = yield* pause();
      if (!hasWaited && isPromise(result)) refusePromise("a timer's callback");
    }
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

  private *isOver(): Script<boolean> {
    const { game } = this;
    return Boolean(game.isOver && (yield* call(this, 'isOver', () => game.isOver!(this.state))));
  }

  private fromStore(stored: string): unknown {
    return this.isSavedAsText ? stored : JSON.parse(stored);
  }
}
