// After a failure, finds the call that is at fault by playing again. A call is blamed only if varying it changes the game.

import { buildList, isSameList } from '../../../support/lists/list-tools';
import type { DeterminismCheck } from '../determinism-error';
import type { Script } from '../script';
import type { CallLog } from '../stage/call-log';
import { sitesOf, type CallPath } from '../stage/call-paths';
import type { Direction } from '../stage/conditions';
import type { Draw } from '../stage/draw-log';
import { differingDraws, type DifferingDraw } from './differing-draws';
import { Experiments, firstThatMatters, type Recording, type Subject } from './experiments';
import type { Blamed, Diagnosis, Suspect } from './diagnosis';

/** Once for each line, and without the page's own. */
function listOf(log: CallLog): Suspect[] {
  const suspects = log
    .latestFirst()
    .filter(({ isOfHost }) => !isOfHost)
    .map((path) => ({ call: log.calls.get(path)!, site: sitesOf(path).site }));
  return [...new Map(suspects.map((suspect) => [`${suspect.call} ${suspect.site}`, suspect])).values()];
}

const blame = ({ call, path }: Draw): Blamed => ({ call, ...sitesOf(path, true) });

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
    const vary = (some: Set<CallPath>) => this.vary(some);
    return firstThatMatters(paths, function* (some) {
      return (yield* vary(some)) !== null;
    });
  }

  /** The first seeded draw that a call of unseeded randomness or of a clock moves. */
  *findMovedBy(path: CallPath): Script<Blamed | undefined> {
    const varied = yield* this.vary(new Set([path]));
    const [moved] = varied ? differingDraws(this.replay.draws.draws, varied.draws.draws, varied.partedAt!) : [];
    return moved && blame(moved.draw);
  }

  /** A play in which varying these calls changes the game, if there is one. */
  private *vary(paths: Set<CallPath>): Script<Recording | null> {
    const hasRoll = [...paths].some((path) => this.replay.log.calls.get(path) === 'Math.random');
    for (const extreme of hasRoll ? ([undefined, 'low', 'high'] as const) : [undefined]) {
      const varied = yield* this.experiments.repeat(this.replay, { paths, extreme }, this.step + 1);
      if (varied.partedAt !== null) return varied;
    }
    return null;
  }
}

/** Every inexact call is worth mending, so all are listed, after one that is enough to change the game. */
function* diagnoseEngines(experiments: Experiments, direction: Direction, steps: number): Script<Diagnosis> {
  const first = yield* experiments.record({ check: 'reference', steps });
  const setup = { check: 'engines', direction, steps, expected: (step: number) => first.moments[step + 1] } as const;
  const { log } = yield* experiments.record(setup);
  const guilty = yield* firstThatMatters(log.latestFirst(), function* (paths) {
    return (yield* experiments.record({ ...setup, variation: { paths } })).partedAt !== null;
  });
  if (!guilty) return { unproven: listOf(log) };
  const proven = { call: log.calls.get(guilty)!, ...sitesOf(guilty) };
  return { proven, unproven: listOf(log).filter(({ call, site }) => call !== proven.call || site !== proven.site) };
}

export function* diagnose(
  subject: Subject,
  { check, direction }: { check: DeterminismCheck; direction?: Direction },
  failedAt: number,
): Script<Diagnosis> {
  const experiments = new Experiments(subject);
  if (direction) return yield* diagnoseEngines(experiments, direction, failedAt + 1);

  // What a play leaves in a module may come from any of its steps, and show at any step of the next.
  const steps = check === 'again' ? subject.settings.steps : failedAt + 1;
  // This one meets the game's classes, and shows whether the game repeats when chance and time do.
  const trial = yield* experiments.record({ check: 'reference', steps });
  const first = yield* experiments.record({ check: 'reference', steps });
  const repeats = !experiments.firstDifference(trial, first);
  const expected = (step: number) => first.moments[step + 1];
  const replay = yield* experiments.record({ check, steps: repeats ? failedAt + 1 : steps, expected });

  const lastStep = replay.partedAt ?? failedAt;
  const inquiry = new Inquiry(experiments, first, replay, lastStep);
  const differing = yield* inquiry.findDraw(repeats);
  const [firedFirst, firedAgain] = [first, replay].map(({ timersFired }) =>
    buildList(lastStep + 1, (i) => timersFired[i]),
  );
  const seen = {
    draw: differing && { ...blame(differing.draw), kind: differing.kind, during: differing.draw.during },
    drew: first.draws.draws.length + replay.draws.draws.length > 0,
    timersDiffer: !isSameList(firedFirst, firedAgain),
  };
  if (!repeats) return { ...seen, differsAnyway: true };

  // The check 'again' has passed all that the first play calls.
  const calls = replay.log.latestFirst();
  const guilty = yield* inquiry.findUnseeded(calls.filter((path) => check === 'again' || !first.log.calls.has(path)));
  if (!guilty) return { ...seen, unproven: check === 'again' && !seen.draw ? listOf(replay.log) : [] };
  // A wrapper that sparks use too may stay as it is, so there its caller is at fault.
  const isShared = calls.some((path) => path !== guilty && path.callers[0]?.place === guilty.callers[0]?.place);
  const proven = { call: replay.log.calls.get(guilty)!, ...sitesOf(guilty, isShared) };
  return { ...seen, proven, moved: seen.draw ? undefined : yield* inquiry.findMovedBy(guilty) };
}
