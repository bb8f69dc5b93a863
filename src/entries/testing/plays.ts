// The first play of a seed, and the ways to play it again.

import { warnOnce } from '../../support/checks/warnings';
import { DeterminismError, type DeterminismCheck, type Difference } from './determinism-error';
import { diagnose } from './diagnosis/diagnose';
import { differencesOf } from './difference';
import { METHOD, type AnyGame, type Settings } from './game';
import type { IgnoredPaths } from './paths';
import { Play, type Moment } from './play';
import type { Script } from './script';
import { Chance, type Extreme } from './stage/chance';
import type { Conditions, Direction } from './stage/conditions';
import { leapingTime } from './stage/time';
import { clockFor } from './stage/virtual-clock';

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
  const clock = clockFor(settings);
  const common = { clock, time: clock };
  if (!way) return common;
  if (way.direction) return { ...common, direction: way.direction };
  const chance = new Chance(play, way.extreme);
  if (settings.clock !== 'leap') return { ...common, chance };
  return { ...common, chance, time: leapingTime(play), pending: way.check === 'again' ? new Set() : undefined };
}

/** `startSeed` gives the game another seed than that of its player. */
export function* playFirst(game: AnyGame, seed: string, settings: Settings, startSeed = seed): Script<Moment[]> {
  const play = new Play(game, seed, 'reference', settings);
  const moments: Moment[] = [];
  yield* play.under(conditionsOf(play, settings), settings.steps, (moment) => moments.push(moment) > 0, startSeed);
  return moments;
}

function warnOfPendingTimer(): void {
  const cure = "Pass clock: { tick: 16 } to have timers fire, or clock: 'own' if your test moves them";
  warnOnce('timers', `${METHOD} cannot see what a timer does, and a step has left one pending. ${cure}.`);
}

function* replay({ game, seed, reference, ignored, settings }: Case, way: Way): Script<Play> {
  const { check } = way;
  const play = new Play(game, seed, check, settings);
  const conditions = conditionsOf(play, settings, way);
  let differences: Difference[] = [];
  yield* play.under(conditions, reference.length - 1, (moment) => {
    differences = differencesOf(reference[play.step + 1], moment, ignored);
    if (differences.length > 0) return false;
    if (play.step >= 0 && conditions.pending?.size) warnOfPendingTimer();
    return true;
  });
  if (differences.length === 0) return play;

  const { step } = play;
  const replayed = { ...settings, ignore: [...ignored.matched] };
  const diagnosis = yield* diagnose({ game, seed, settings }, way, step);
  throw new DeterminismError({ check, seed, step, differences, diagnosis, settings: replayed });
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
  if ((play.stage.conditions.chance as Chance).wasRolled) {
    ways.unshift({ check: 'again', extreme: 'low' }, { check: 'again', extreme: 'high' });
  }
  for (const way of ways) play = yield* replay(each, way);
  return play;
}
