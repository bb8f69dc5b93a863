import { diagnosisLines, suspectsOf, type Diagnosis, type Suspect } from './diagnosis/diagnosis';
import { DEFAULT_ROLLBACK, type Settings } from './game';

/** A way to play a game again. */
export type DeterminismCheck = 'again' | 'load' | 'rollback' | 'render' | 'engines';

export interface Difference {
  readonly path: string;
  readonly expected: unknown;
  readonly actual: unknown;
  readonly isOfGenerator: boolean;
}

interface Finding {
  readonly check: DeterminismCheck;
  readonly seed: string;
  readonly step: number;
  readonly differences: Difference[];
  readonly diagnosis: Diagnosis;
  readonly settings: Settings;
}

/** The `step` of what happens before the first one. */
export const START = -1;

export const describeStep = (step: number) => (step === START ? 'the start' : `step ${step}`);

const PLAYS: Record<DeterminismCheck, { how: string; cause: string }> = {
  again: {
    how: 'when it is played again',
    cause:
      'a rare roll of Math.random, the clock, or state that only the first game leaves in a module. A library that kept Math.random ' +
      "when it was imported, as lodash's shuffle does, is not listed as a suspect",
  },
  load: {
    how: 'when it is saved and loaded after every step',
    cause:
      'state that the save misses or changes: a generator, fork or helper that is not saved, a variable in a closure or module, a Map or Set ' +
      'that JSON empties, a key set to undefined, or one object that loads as two. It may have been lost at an earlier step',
  },
  rollback: {
    how: 'when other steps are played first and then undone by restore',
    cause:
      'state that survives a restore: a generator, fork or helper that it misses, a counter, a cache, a key that was added, or an ' +
      'object of the old state that something still holds',
  },
  render: {
    how: 'when render is called between steps',
    cause:
      "render draws from one of the game's generators, or changes its state. Roll in step, or give what is only for show a fork of its own that is not saved",
  },
  engines: {
    how: 'when inexact maths is off by the last bit and sorts compare in another order, as on another engine',
    cause:
      "Math.sin, Math.pow or their kin. Use those of 'seedwright/math', or call its installMath() before the game loads, within the game's own page if it has one. " +
      'Or a sort whose comparator draws, or does not give 0 for a tie: use shuffle, or subtract',
  },
};

const MAX_SHOWN = 160;
const MAX_PATHS_SHOWN = 4;

function textOf(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  // These went through JSON as text.
  if (value === 'NaN' || value === 'Infinity' || value === '-Infinity') return value;
  return JSON.stringify(value) ?? 'nothing';
}

/** Long values are cut to around where they part. */
function shownValues({ expected, actual }: Difference): string[] {
  const texts = [expected, actual].map(textOf);
  let same = 0;
  while (same < texts[0].length && texts[0][same] === texts[1][same]) same++;
  const from = same < MAX_SHOWN / 2 ? 0 : same - MAX_SHOWN / 4;
  return texts.map((text) => {
    const to = from + MAX_SHOWN;
    return `${from > 0 ? '...' : ''}${text.slice(from, to)}${text.length > to ? '...' : ''}`;
  });
}

function replayOptions({ check, seed, step, settings }: Finding): string {
  // What the first play left in a module may come from any of its steps.
  // An ignored path, too, may first appear at any of them.
  const steps = check === 'again' || settings.ignore.length > 0 ? settings.steps : Math.max(1, step + 1);
  const options = [`seeds: [${JSON.stringify(seed)}]`, `steps: ${steps}`];
  if (settings.rollback !== DEFAULT_ROLLBACK) options.push(`rollback: ${settings.rollback}`);
  if (check === 'engines') options.push('engines: true');
  if (settings.clock === 'own') options.push("clock: 'own'");
  if (typeof settings.clock === 'object') {
    const { tick } = settings.clock;
    options.push(typeof tick === 'number' ? `clock: { tick: ${tick} }` : 'clock: { tick }');
  }
  if (settings.ignore.length > 0) options.push(`ignore: ${JSON.stringify(settings.ignore)}`);
  return `{ ${options.join(', ')} }`;
}

/** The game's own fields come first, since a generator's state says only that something drew. */
function differenceLines({ seed, step, differences }: Finding): string[] {
  const own = differences.filter(({ isOfGenerator }) => !isOfGenerator);
  const generators = differences.filter(({ isOfGenerator }) => isOfGenerator);
  const shownOwn = own.slice(0, generators.length > 0 ? MAX_PATHS_SHOWN - 1 : MAX_PATHS_SHOWN);
  const shown = [...shownOwn, ...generators].slice(0, MAX_PATHS_SHOWN);
  const lines = shown.flatMap((difference, i) => {
    const [expected, actual] = shownValues(difference);
    const lead = i === 0 ? `After ${describeStep(step)} of seed ${JSON.stringify(seed)},` : 'and';
    return [
      `${lead} ${difference.path || 'the save'} is`,
      `  in the first play: ${expected}`,
      `  in this play:      ${actual}`,
    ];
  });
  return differences.length > shown.length ? [...lines, 'and more differs.'] : lines;
}

/** The replay's clock is more than a year ahead, whether it is read in seconds, in milliseconds or as a date. */
function isTimestamp({ expected, actual }: Difference): boolean {
  const timeOf = (value: unknown) => (typeof value === 'string' && /\d{4}/.test(value) ? Date.parse(value) : value);
  const [first, second] = [timeOf(expected), timeOf(actual)];
  const isSinceOrigin = (second as number) > 3e10;
  return (
    typeof first === 'number' && typeof second === 'number' && second - first > 3e7 && (first > 1e9 || isSinceOrigin)
  );
}

const TIMER_ADVICE: Partial<Record<DeterminismCheck, string>> = {
  load: 'A load drops all timers. Save when each is due, and have load set it again.',
  rollback:
    'The clock has gone back too. Have restore clear the timers, set those of the save again, and reset any time that is kept, ' +
    "such as the last frame's.",
};

function clockLines({ check, step, differences, diagnosis, settings }: Finding): string[] {
  if (typeof settings.clock === 'object') {
    const advice = check === 'load' && !diagnosis.timersDiffer ? undefined : TIMER_ADVICE[check];
    return advice ? [advice] : [];
  }
  if (!suspectsOf(diagnosis).some(({ call }) => /Date|performance|Temporal/.test(call))) return [];
  const own = differences.filter(({ isOfGenerator }) => !isOfGenerator);
  const areStamps = own.length === differences.length && own.every(isTimestamp);
  if (step === START && !areStamps)
    return ['The game read a clock as it started. Pass the date in from outside the game, so that a test can fix it.'];
  const lines = [
    "The game read a clock. If it is meant to move by elapsed time, pass clock: { tick: 16 }, or clock: 'own' under your own fake timers. " +
      'Either would hide a use of the date.',
  ];
  const paths = JSON.stringify(own.slice(0, MAX_PATHS_SHOWN).map(({ path }) => path));
  return areStamps ? [...lines, `If the time is only noted in the save, pass ignore: ${paths}.`] : lines;
}

const DIFFERS_ANYWAY =
  'It differs even when Math.random, crypto and the clocks give the same values. So look for state in a module that outlives a game, such as a ' +
  "counter of ids or a list that is shuffled in place, or for a library that kept Math.random when it was imported, as lodash's shuffle does. " +
  'If the game has a page, open a new one in each start, under watchWindow.';

const DRAWS_WHILE_LOADING =
  'Loading must not draw from a generator that it has restored. Restore the generator last, or keep a constructor from drawing.';

const DRAWS_IN_TIMER =
  'The timers fire more or less often in this play. If this draw is only for show, give it Math.random or a fork that is not saved.';

/** The usual cause would mislead where the true one is known. */
function causeLines({ check, diagnosis }: Finding): string[] {
  const { draw, proven, timersDiffer, differsAnyway } = diagnosis;
  if (differsAnyway) return [DIFFERS_ANYWAY];
  if (draw?.during === 'load' || draw?.during === 'restore') return [DRAWS_WHILE_LOADING];
  if (draw?.during === 'timer' && timersDiffer) return [DRAWS_IN_TIMER];
  if (proven && !draw && check !== 'engines') return [];
  const mayBeSound =
    draw && draw.during !== 'render' ? ['That line may be sound, and only the first that the fault reaches.'] : [];
  return [...mayBeSound, `The usual cause: ${PLAYS[check].cause}.`];
}

function messageOf(finding: Finding): string {
  const { check, diagnosis } = finding;
  return [
    `The game goes differently ${PLAYS[check].how} (check '${check}').`,
    '',
    ...differenceLines(finding),
    '',
    ...diagnosisLines(diagnosis),
    ...causeLines(finding),
    ...clockLines(finding),
    '',
    `To replay this case alone, pass the options ${replayOptions(finding)}.`,
  ].join('\n');
}

/**
 * Two plays of one seed went differently. The message has both values, the usual cause, and how to replay the case.
 *
 * @example
 * try {
 *   checkDeterminism({ start: () => ({ x: 0 }), step: (game) => void (game.x += Math.random()), save: (game) => game });
 * } catch (error) {
 *   if (!(error instanceof DeterminismError)) throw error;
 *   [error.check, error.step, error.path]; // => ['again', 0, 'x']
 * }
 */
export class DeterminismError extends Error {
  /** Always `'DeterminismError'`. */
  override readonly name = 'DeterminismError';
  /** The play that differed from the first. */
  readonly check: DeterminismCheck;
  /** The seed of both plays. */
  readonly seed: string;
  /** The index of the step after which they differed, or -1 for the start. */
  readonly step: number;
  /** The first value in the save that differs, such as `hero.bag[2]` or `keep(goblin, 7).health`. A step's own starts with `(result)`. */
  readonly path: string;
  /**
   * The first seeded draw that differs, and a call of unseeded randomness or of a clock that changes the game. If `'again'`
   * finds neither, it has all such calls up to that step, and under `'engines'` those of inexact maths and sorts, the latest first.
   */
  readonly suspects: Suspect[];

  /** @internal */
  constructor(finding: Finding) {
    super(messageOf(finding));
    this.check = finding.check;
    this.seed = finding.seed;
    this.step = finding.step;
    this.path = finding.differences[0].path;
    this.suspects = suspectsOf(finding.diagnosis);
  }
}
