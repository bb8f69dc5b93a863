// On a virtual clock every play starts on one date, so a seed from the date would pass unseen.

import type { Script } from '../script';
import { sitesOf, type CallPath } from '../stage/call-paths';
import { differingDraws } from './differing-draws';
import { Experiments, type Recording, type Subject } from './experiments';

const STEPS = 10;

/** A due date may be drawn between two dates, so arguments and results do not count. */
const outlinesOf = ({ draws }: Recording) => draws.draws.map((draw) => ({ ...draw, values: '' }));

/** The line that reads the clock, if a generator's seed or draws differ on another date. */
export function* findDateInDraws(subject: Subject): Script<string | undefined> {
  const experiments = new Experiments(subject);
  const steps = Math.min(STEPS, subject.settings.steps);
  const playWith = (isRedated: (path: CallPath) => boolean) =>
    experiments.record({ check: 'reference', steps, isRedated });

  const first = yield* playWith(() => false);
  const isReading = (path: CallPath) => !path.isOfHost && /Date|Temporal/.test(first.log.calls.get(path)!);
  const readings = first.log.latestFirst().filter(isReading).reverse();
  if (readings.length === 0) return undefined;

  const drawsThatDiffer = (other: Recording) => differingDraws(outlinesOf(first), outlinesOf(other), steps);
  const savedThatDiffers = (other: Recording) =>
    experiments.firstDifference(first, other, (each) => each.isOfGenerator);
  const redated = yield* playWith(() => true);
  // One that threw has not shown what it would have drawn.
  if (redated.partedAt !== null) return undefined;
  if (!savedThatDiffers(redated)) {
    // A generator that is only for show may well be seeded by the time.
    const paths = new Set(drawsThatDiffer(redated).map(({ draw }) => draw.path));
    if (paths.size === 0 || (yield* experiments.repeat(first, { paths })).partedAt === null) return undefined;
  }

  // The reading at fault has the same first effect when it alone sees the other date.
  const firstEffectOf = (other: Recording) => {
    const draw = drawsThatDiffer(other)[0]?.draw;
    return JSON.stringify(draw ? [draw.path.id, draw.step, draw.seed] : savedThatDiffers(other));
  };
  for (const reading of readings) {
    const alone = yield* playWith((path) => path === reading);
    if (firstEffectOf(alone) === firstEffectOf(redated)) return sitesOf(reading).site ?? 'an unknown place';
  }
  return 'several places';
}
