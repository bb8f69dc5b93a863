// After a failure, finds the call that is at fault by playing again. A call is blamed only if varying it changes the game.

import type { DeterminismCheck } from '../determinism-error';
import type { Script } from '../script';
import type { CallLog } from '../stage/call-log';
import { sitesOf, type CallPath } from '../stage/call-paths';
import type { Direction } from '../stage/conditions';
import { differingDraws, type DifferingDraw } from './differing-draws';
import { Experiments, firstThatMatters, type Recording, type Subject } from './experiments';
import type { Diagnosis, Suspect } from './diagnosis';

/** Once for each line, and without the page's own. */
function listOf(log: CallLog): Suspect[] {
  const suspects = log
    .latestFirst()
    .filter(({ isOfHost }) => !isOfHost)
    .map((path) => ({ call: log.calls.get(path)!, site: sitesOf(path)[0] ?? null }));
  return [...new Map(suspects.map((suspect) => [`${suspect.call} ${suspect.site}`, suspect])).values()];
}

const pathsOfDraws = ({ draws }: Recording) => [...new Set(draws.draws.map(({ path }) => path))];

class Inquiry {
  /** @param step The last that is looked at. */
  constructor(
    private readonly experiments: Experiments,
    private readonly first: Recording,
    private readonly replay: Recording,
    private readonly step: number,
  ) {}

  /** The first draw that differs, and that is not only for show. */
  *findDraw(canExperiment: boolean): Script<DifferingDraw | undefined> {
    const { first, replay } = this;
    if (replay.partedAt === null || replay.draws.isFull) return undefined;
    const lastOfFirst = first.draws.draws[first.draws.draws.length - 1];
    if (first.draws.isFull && lastOfFirst.step <= replay.partedAt) return undefined;
    const found = differingDraws(first.draws.draws, replay.draws.draws, replay.partedAt);
    if (!canExperiment) return found[0];
    const paths = [...new Set(found.map(({ draw }) => draw.path))];
    const guilty = yield* firstThatMatters(paths, (some) => this.drawsMatter(some));
    return found.find(({ draw }) => draw.path === guilty);
  }

  /** A rare result may have come up in either play, and only there does another one change anything. */
  private *drawsMatter(paths: Set<CallPath>): Script<boolean> {
    for (const recording of [this.first, this.replay]) {
      if (!pathsOfDraws(recording).some((path) => paths.has(path))) continue;
      const { partedAt } = yield* this.experiments.repeat(recording, { paths }, this.step + 1);
      if (partedAt !== null) return true;
    }
    return false;
  }

  findUnseeded(paths: CallPath[]): Script<CallPath | null> {
    return firstThatMatters(paths, (some) => this.callsMatter(some));
  }

  private *callsMatter(paths: Set<CallPath>): Script<boolean> {
    const hasRoll = [...paths].some((path) => this.replay.log.calls.get(path) === 'Math.random');
    for (const extreme of hasRoll ? ([undefined, 'low', 'high'] as const) : [undefined]) {
      const { partedAt } = yield* this.experiments.repeat(this.replay, { paths, extreme }, this.step + 1);
      if (partedAt !== null) return true;
    }
    return false;
  }
}

export function* diagnose(
  subject: Subject,
  { check, direction }: { check: DeterminismCheck; direction?: Direction },
  failedAt: number,
): Script<Diagnosis> {
  const experiments = new Experiments(subject);
  if (direction) {
    const { log } = yield* experiments.record({ check, direction, steps: failedAt + 1 });
    return { unproven: listOf(log) };
  }

  // This one meets the game's classes, and shows whether the game repeats when chance and time do.
  const { steps } = subject.settings;
  const trial = yield* experiments.record({ check: 'reference', steps });
  const first = yield* experiments.record({ check: 'reference', steps });
  const repeats = !experiments.firstDifference(trial, first);
  const expected = (step: number) => first.moments[step + 1];
  // What the last play left in a module may show at any step.
  const replay = yield* experiments.record({ check, steps: repeats ? failedAt + 1 : steps, expected });

  const inquiry = new Inquiry(experiments, first, replay, replay.partedAt ?? failedAt);
  const differing = yield* inquiry.findDraw(repeats);
  const draw = differing && { ...differing, sites: sitesOf(differing.draw.path, pathsOfDraws(first)) };
  const drew = first.draws.draws.length + replay.draws.draws.length > 0;
  if (!repeats) return { draw, drew, differsAnyway: true };

  // The check 'again' has passed all that the first play calls.
  const uncleared = replay.log.latestFirst().filter((path) => check === 'again' || !first.log.calls.has(path));
  const guilty = yield* inquiry.findUnseeded(uncleared);
  if (!guilty) return { draw, drew, unproven: check === 'again' && !draw ? listOf(replay.log) : [] };
  const call = replay.log.calls.get(guilty)!;
  const peers = first.log.latestFirst().filter((path) => first.log.calls.get(path) === call);
  return { draw, drew, unseeded: { call, sites: sitesOf(guilty, peers) } };
}
