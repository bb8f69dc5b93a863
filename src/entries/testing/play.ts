// One play of a game: calling the user's functions, and noting what they give.

import { isRecord } from '../../support/checks/arguments';
import { Generator } from '../../index';
import { attempt, blame, call, isPromise, refusePromise } from './calls';
import { START, type DeterminismCheck } from './determinism-error';
import { METHOD, readTick, type AnyGame, type Settings, type VirtualClockOption } from './game';
import { storedJson, wholeJson } from './json';
import { pause, type Script } from './script';
import type { Conditions } from './stage/conditions';
import { Stage } from './stage/stage';

/** What is compared after `start` and after each step. */
export interface Moment {
  /** The user's text, or their data as JSON with nothing lost. */
  readonly save: string;
  /** What a store would hold of that save. */
  readonly stored: string;
  /** As JSON, unless the step gave nothing. */
  readonly result: string | undefined;
  readonly isOver: boolean;
  /** Whether the game could be saved here, for a load or a rollback. */
  readonly canSave: boolean;
}

const sortedKeys = (value: object) => Object.keys(value).sort().join();

export class Play {
  /** The index of the step that is being played, or was played last. */
  step = START;
  during = 'start';
  /** Whether what the game now does is about to be thrown away. */
  isProvisional = false;
  /** The seed of the player of the step that is being played. */
  playerSeed: unknown;
  /** How many timers and frames have fired after each step. */
  readonly timersFired: number[] = [];
  /** Set as the play starts. */
  stage!: Stage;
  private state: unknown;
  private isSavedAsText = false;
  /** Its label sets it apart from any fork of the game's. */
  private readonly players: Generator;

  constructor(
    private readonly game: AnyGame,
    readonly seed: string,
    readonly check: DeterminismCheck | 'reference',
    private readonly settings: Settings,
  ) {
    this.players = new Generator('checkDeterminism player', { source: 'xoshiro128' }).fork(seed);
  }

  /** Plays in this play's way, and shows `see` each moment. It ends early if that gives false. */
  *under(conditions: Conditions, steps: number, see: (moment: Moment) => boolean, startSeed = this.seed): Script<void> {
    this.stage = new Stage(conditions);
    try {
      this.stage.open();
      yield* this.playOut(steps, see, startSeed);
    } finally {
      this.stage.close();
    }
  }

  private *playOut(steps: number, see: (moment: Moment) => boolean, startSeed: string): Script<void> {
    const { check } = this;
    let moment = yield* this.start(startSeed);
    if (!see(moment)) return;
    for (this.step = 0; this.step < steps && !moment.isOver; this.step++) {
      if (check === 'rollback' && moment.canSave) yield* this.rollBack(moment, this.settings.rollback);
      if (check === 'render') yield* this.render();
      moment = yield* this.advance();
      if (!see(moment)) return;
      if (check !== 'load' || !moment.canSave) continue;
      moment = yield* this.load(moment);
      if (!see(moment)) return;
    }
  }

  private *start(seed: string): Script<Moment> {
    this.state = yield* call(this, 'start', () => this.game.start(seed));
    return yield* this.moment(undefined);
  }

  /** Plays step number `this.step`. */
  private *advance(): Script<Moment> {
    const json = yield* this.playStep(this.players.fork(this.step), this.step, (result) => {
      const text = wholeJson('step', result);
      if (this.looksLikeAnotherGame(result) && text !== wholeJson('start', this.state)) this.refuseNewGame('step');
      return text;
    });
    return yield* this.moment(json);
  }

  /** Goes on with a new game that is loaded from this moment's save. */
  private *load({ stored, result }: Moment): Script<Moment> {
    const { clock } = this.stage.conditions;
    // As after a reload of the page, its timers are gone, and whatever it keeps in modules is back at the start.
    this.stage.closeWindows();
    this.isProvisional = true;
    yield* call(this, 'start', () => this.game.start(this.seed));
    this.isProvisional = false;
    clock?.dropTimers();
    this.state = yield* call(this, 'load', () => this.game.load!(this.fromStore(stored)));
    if (this.state === undefined)
      throw new TypeError(`${METHOD}: load must return the new game. To load in place, give restore`);
    return yield* this.moment(result);
  }

  /** Plays some steps with other inputs, and goes back to this moment's save. */
  private *rollBack({ stored }: Moment, guesses: number): Script<void> {
    const takeTimeBack = this.stage.conditions.clock?.mark();
    this.isProvisional = true;
    for (let guess = 0; guess < guesses && !(yield* this.isOver()); guess++) {
      yield* this.playStep(this.players.fork(this.step, 'guess', guess), this.step + guess, () => undefined);
    }
    this.isProvisional = false;
    takeTimeBack?.();
    const result = yield* call(this, 'restore', () => this.game.restore!(this.state, this.fromStore(stored)));
    if (this.looksLikeAnotherGame(result)) this.refuseNewGame('restore');
  }

  private *render(): Script<void> {
    yield* call(this, 'render', () => this.game.render!(this.state));
  }

  *moment(result: string | undefined): Script<Moment> {
    for (const [during, error] of this.stage.uncaught) blame(this, during, error);
    const saved = yield* call(this, 'save', () => this.game.save(this.state));
    this.isSavedAsText = typeof saved === 'string';
    const stored = typeof saved === 'string' ? saved : storedJson(saved);
    const whole = typeof saved === 'string' ? saved : wholeJson('save', saved)!;
    // Every moment of the first play is held, so equal texts are held once.
    const save = whole === stored ? stored : whole;
    return { save, stored, result, isOver: yield* this.isOver(), canSave: yield* this.canSave() };
  }

  /** A step, and the tick after it. A step that awaits a timer of its own has its tick while it waits. */
  private *playStep<Read>(player: Generator, index: number, read: (result: unknown) => Read): Script<Read> {
    const { clock } = this.stage.conditions;
    const requests = clock?.requests;
    let hasTicked = false;
    this.playerSeed = player.seed;
    const tick = () => this.tick(index);
    function* tickIfAwaited(): Script<void> {
      hasTicked = clock?.requests !== requests;
      if (hasTicked) yield* tick();
    }
    const result = read(yield* call(this, 'step', () => this.game.step(this.state, player, index), tickIfAwaited));
    if (!hasTicked) yield* tick();
    return result;
  }

  private *tick(index: number): Script<void> {
    const { clock } = this.stage.conditions;
    if (!clock) return;
    const { tick } = this.settings.clock as VirtualClockOption<unknown>;
    const ms = typeof tick === 'number' ? tick : readTick(attempt(this, 'clock.tick', () => tick(this.state, index)));
    for (const callback of clock.advance(ms)) {
      if (!this.isProvisional) this.timersFired[index] = (this.timersFired[index] ?? 0) + 1;
      const result = attempt(this, 'timer', callback);
      // Its promise is not awaited, since it may wait for a later timer.
      if (isPromise(result)) Promise.resolve(result).catch((error) => this.stage.uncaught.push(['timer', error]));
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

  private *canSave(): Script<boolean> {
    const { game } = this;
    return !game.canSave || Boolean(yield* call(this, 'canSave', () => game.canSave!(this.state)));
  }

  private fromStore(stored: string): unknown {
    return this.isSavedAsText ? stored : JSON.parse(stored);
  }
}
