// Plays of one seed that record their calls, and that differ only in what is varied on purpose.

import type { DeterminismCheck, Difference } from '../determinism-error';
import { differencesOf } from '../difference';
import type { AnyGame, Settings } from '../game';
import { IgnoredPaths } from '../paths';
import { Play, type Moment } from '../play';
import type { Script } from '../script';
import { CallLog } from '../stage/call-log';
import { CallPaths, type CallPath } from '../stage/call-paths';
import type { Conditions, Direction } from '../stage/conditions';
import { DrawLog } from '../stage/draw-log';
import { clockFor } from '../stage/virtual-clock';
import { redatedTime, scriptedChance, scriptedTime, type Variation } from './scripted';

export interface Subject {
  readonly game: AnyGame;
  readonly seed: string;
  readonly settings: Settings;
}

export interface Setup {
  readonly check: DeterminismCheck | 'reference';
  readonly direction?: Direction;
  readonly steps: number;
  readonly variation?: Variation;
  /** If it is given, the virtual clock's readings are noted, and it says which of them see another date. */
  readonly isRedated?: (path: CallPath) => boolean;
  /** The moment that should come, by its step and by how many have come. The play ends at the first that is otherwise. */
  readonly expected?: (step: number, count: number) => Moment | undefined;
}

export interface Recording {
  readonly setup: Setup;
  readonly moments: Moment[];
  readonly log: CallLog;
  readonly draws: DrawLog;
  readonly timersFired: readonly number[];
  /** The step at which it went otherwise than expected, or threw. */
  readonly partedAt: number | null;
}

export class Experiments {
  private readonly paths = new CallPaths();
  private readonly prototypes = new Set<object>();
  private readonly startsAt = Date.now();
  private readonly ignored: IgnoredPaths;

  constructor(private readonly subject: Subject) {
    this.ignored = new IgnoredPaths(subject.settings.ignore);
  }

  *record(setup: Setup): Script<Recording> {
    const { game, seed, settings } = this.subject;
    const play = new Play(game, seed, setup.check, settings);
    const log = new CallLog(this.paths, setup.direction && setup.variation?.paths);
    const draws = new DrawLog(play, this.paths, this.prototypes, setup.variation?.paths);
    const moments: Moment[] = [];
    let partedAt: number | null = null;
    const see = (moment: Moment) => {
      const expected = setup.expected?.(play.step, moments.length);
      moments.push(moment);
      if (expected && differencesOf(expected, moment, this.ignored).length > 0) partedAt = play.step;
      return partedAt === null && (expected !== undefined || !setup.expected);
    };
    try {
      yield* play.under({ log, draws, ...this.conditionsOf(play, log, setup) }, setup.steps, see);
    } catch {
      // A varied game may well throw, and that must not hide the failure which is being looked into.
      partedAt = play.step;
    }
    return { setup, moments, log, draws, timersFired: play.timersFired, partedAt };
  }

  /** Plays a recording again, up to where it ended. */
  repeat({ setup, moments }: Recording, variation?: Variation, steps = setup.steps): Script<Recording> {
    return this.record({ ...setup, steps, variation, expected: (_, count) => moments[count] });
  }

  /** The first value that differs between two recordings, of those that `counts`. */
  firstDifference(a: Recording, b: Recording, counts = (_: Difference) => true): Difference | undefined {
    for (let i = 0; i < Math.min(a.moments.length, b.moments.length); i++) {
      const found = differencesOf(a.moments[i], b.moments[i], this.ignored).find(counts);
      if (found) return found;
    }
    return undefined;
  }

  private conditionsOf(play: Play, log: CallLog, { direction, variation, isRedated }: Setup): Conditions {
    const { settings } = this.subject;
    const clock = clockFor(settings);
    if (direction) return { clock, time: clock, direction };
    const chance = scriptedChance(play, log, variation);
    if (settings.clock === 'leap') return { chance, time: scriptedTime(play, log, this.startsAt, variation) };
    return { chance, clock, time: clock && isRedated ? redatedTime(clock, log, isRedated) : clock };
  }
}

/** The first of some paths that matters, by halving. `matters` says whether any of those that it is given does. */
export function* firstThatMatters(
  paths: CallPath[],
  matters: (paths: Set<CallPath>) => Script<boolean>,
): Script<CallPath | null> {
  if (paths.length === 0 || !(yield* matters(new Set(paths)))) return null;
  while (paths.length > 1) {
    const half = paths.slice(0, paths.length >> 1);
    paths = (yield* matters(new Set(half))) ? half : paths.slice(half.length);
  }
  return paths[0];
}
