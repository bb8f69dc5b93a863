// The first play of a seed, and the ways to play it again.

import { warnOnce } from '../../support/checks/warnings';
import { DeterminismError, type DeterminismCheck } from './determinism-error';
import { differencesOf } from './difference';
import { METHOD, type AnyGame, type Settings } from './game';
import type { IgnoredPaths } from './paths';
import { Play, type Moment } from './play';
import type { Script } from './script';
import { CallLog } from './stage/call-log';
import { Chance, type Extreme } from './stage/chance';
import type { Conditions, Direction } from './stage/conditions';
import { Stage } from './stage/stage';
import { leapingTime } from './stage/time';
import { VirtualClock } from './stage/virtual-clock';

/** One way to play again. */
interface Way {
  readonly check: DeterminismCheck;
  readonly extreme?: Extreme;
  readonly direction?: Direction;
}

/** One seed, with the play that the others must match. */
interface Case {
  readonly game: AnyGame;
  readonly seed: string;
  readonly reference: Moment[];
  readonly ignored: IgnoredPaths;
  readonly settings: Settings;
}

/** The first play has no way, and nothing changed but for a virtual clock. */
function conditionsOf(play: Play, settings: Settings, way?: Way): Conditions {
  const clock = typeof settings.clock === 'object' ? new VirtualClock(settings.clock.tick) : undefined;
  const common = { log: new CallLog(), clock, time: clock };
  if (!way) return common;
  if (way.direction) return { ...common, direction: way.direction };
  const chance = new Chance(play, way.extreme);
  if (settings.clock !== 'leap') return { ...common, chance };
  return { ...common, chance, time: leapingTime(play), pending: way.check === 'again' ? new Set() : undefined };
}

function* onStage<Result>(play: Play, conditions: Conditions, script: Script<Result>): Script<Result> {
  play.stage = new Stage(conditions);
  try {
    play.stage.open();
    return yield* script;
  } finally {
    play.stage.close();
  }
}

/** `startSeed` gives the game another seed than that of its player. */
export function playFirst(game: AnyGame, seed: string, settings: Settings, startSeed = seed): Script<Moment[]> {
  const play = new Play(game, seed, 'reference');
  function* script(): Script<Moment[]> {
    const moments = [yield* play.start(startSeed)];
    for (play.step = 0; play.step < settings.steps && !moments[play.step].isOver; play.step++) {
      moments.push(yield* play.advance());
    }
    return moments;
  }
  return onStage(play, conditionsOf(play, settings), script());
}

function warnOfPendingTimer(): void {
  const cure = "Pass clock: { tick: 16 } to have timers fire, or clock: 'own' if your test moves them";
  warnOnce('timers', `${METHOD} cannot see what a timer does, and a step has left one pending. ${cure}.`);
}

function replay({ game, seed, reference, ignored, settings }: Case, way: Way): Script<Play> {
  const { check } = way;
  const play = new Play(game, seed, check);
  const conditions = conditionsOf(play, settings, way);
  const compare = (moment: Moment) => {
    const { step } = play;
    const differences = differencesOf(reference[step + 1], moment, ignored);
    if (differences.length === 0) return moment;
    const replayed = { ...settings, ignore: [...ignored.matched] };
    throw new DeterminismError({
      check,
      seed,
      step,
      differences,
      suspects: conditions.log.suspects(),
      settings: replayed,
    });
  };
  function* script(): Script<Play> {
    let moment = compare(yield* play.start());
    for (play.step = 0; play.step + 1 < reference.length; play.step++) {
      if (check === 'rollback') yield* play.rollBack(moment, settings.rollback);
      if (check === 'render') yield* play.render();
      moment = compare(yield* play.advance());
      if (conditions.pending?.size) warnOfPendingTimer();
      if (check === 'load') moment = compare(yield* play.load(moment));
    }
    return play;
  }
  return onStage(play, conditions, script());
}

function otherWays({ load, restore, render }: AnyGame, { engines }: Settings): Way[] {
  const ways: Way[] = [];
  if (load) ways.push({ check: 'load' });
  if (restore) ways.push({ check: 'rollback' });
  if (render) ways.push({ check: 'render' });
  if (engines) ways.push({ check: 'engines', direction: 1 }, { check: 'engines', direction: -1 });
  return ways;
}

/** Gives the last play. */
export function* replayEachWay(each: Case): Script<Play> {
  let play = yield* replay(each, { check: 'again' });
  const ways = otherWays(each.game, each.settings);
  // A roll that seldom matters would otherwise be found only by luck.
  if (play.stage.conditions.chance!.wasRolled) {
    ways.unshift({ check: 'again', extreme: 'low' }, { check: 'again', extreme: 'high' });
  }
  for (const way of ways) play = yield* replay(each, way);
  return play;
}
