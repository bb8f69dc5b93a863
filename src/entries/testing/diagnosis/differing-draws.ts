// Compares the draws of two plays, stream by stream and step by step.

import { groupBy } from '../../../support/lists/list-tools';
import type { Draw } from '../stage/draw-log';

export interface DifferingDraw {
  /** The first play's if it is missing, and otherwise the replay's. */
  readonly draw: Draw;
  /** A draw is `'moved'` if its generator or helper was in another state, and `'changed'` if anything else differs. */
  readonly kind: 'extra' | 'missing' | 'moved' | 'changed';
}

/** Whether it came from one of the functions that only a replay calls. */
const isAside = ({ during }: Draw) => during === 'restore' || during === 'render' || during === 'load';

const textOf = ({ seed, position, call, values }: Draw) => `${String(seed)} ${position} ${call} ${values}`;

const countOn = (draws: Draw[], { path }: Draw) => draws.filter((draw) => draw.path === path).length;

/** For the first place at which a stream's draws differ. `step` has all the draws of both plays in that step. */
function classify(was: Draw | undefined, is: Draw | undefined, step: [Draw[], Draw[]]): DifferingDraw {
  if (was && is && was.path === is.path) return { draw: is, kind: was.position === is.position ? 'changed' : 'moved' };
  const gain = (draw: Draw) => countOn(step[1], draw) - countOn(step[0], draw);
  if (is && gain(is) > 0) return { draw: is, kind: 'extra' };
  if (was && gain(was) < 0) return { draw: was, kind: 'missing' };
  // They came in another order, or from another generator.
  return { draw: is ?? was!, kind: 'changed' };
}

/** The first that differs on each stream. `isRepeat` knows the draws that the first play made in earlier steps. */
function differencesInStep(before: Draw[], after: Draw[], isRepeat: (draw: Draw) => boolean): DifferingDraw[] {
  // A game may make something anew from a fork, such as a level that it has not saved.
  const isMadeAnew = (draw: Draw) => isRepeat(draw) && countOn(before, draw) === 0;
  const streams = [before, after.filter((draw) => !isMadeAnew(draw))].map((draws) =>
    groupBy(draws, ({ seed }) => seed),
  );
  const seeds = new Set(streams.flatMap((bySeed) => [...bySeed.keys()]));
  return [...seeds].flatMap((seed) => {
    const [was, is] = streams.map((bySeed) => bySeed.get(seed) ?? []);
    let i = 0;
    while (was[i] && is[i] && was[i].path === is[i].path && textOf(was[i]) === textOf(is[i])) i++;
    return was[i] || is[i] ? [classify(was[i], is[i], [before, after])] : [];
  });
}

/** In the order of play, up to a step. Many are harmless, such as those of a fork that is only for show. */
export function differingDraws(first: Draw[], replay: Draw[], lastStep: number): DifferingDraw[] {
  const [firstByStep, replayByStep] = [first, replay].map((draws) => groupBy(draws, ({ step }) => step));
  const made = new Set<string>();
  const isRepeat = (draw: Draw) => made.has(textOf(draw));
  const found: DifferingDraw[] = [];
  for (let step = -1; step <= lastStep; step++) {
    const before = firstByStep.get(step) ?? [];
    const all = replayByStep.get(step) ?? [];
    const after = all.filter((draw) => !isAside(draw));
    const extrasIn = (during: string[]) =>
      all
        .filter((draw) => during.includes(draw.during) && !isRepeat(draw))
        .map((draw): DifferingDraw => ({ draw, kind: 'extra' }));
    const placeOf = ({ draw }: DifferingDraw) => Math.max(before.indexOf(draw), after.indexOf(draw));

    found.push(...extrasIn(['restore', 'render']));
    found.push(...differencesInStep(before, after, isRepeat).sort((a, b) => placeOf(a) - placeOf(b)));
    for (const draw of before) made.add(textOf(draw));
    found.push(...extrasIn(['load']));
  }
  return found;
}
