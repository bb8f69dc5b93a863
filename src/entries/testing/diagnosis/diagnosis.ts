// What playing again has shown of a failure, and how to say it.

import type { Sites } from '../stage/call-paths';

/** A call that may be why two plays differ. */
export interface Suspect {
  /** Such as `Math.random`, or for a seeded draw `randomInt` or `deck.next`. */
  call: string;
  /**
   * The game's own file and line, or null if the engine does not tell. It is that of the nearest caller outside
   * `node_modules`, or of that one's caller if its name is that of a mere wrapper, such as `randInt` or `pick`.
   */
  site: string | null;
}

export interface Blamed extends Sites {
  readonly call: string;
}

export interface Diagnosis {
  /** The first draw that differs and matters, and which of the game's functions made it. */
  readonly draw?: Blamed & { readonly kind: keyof typeof KINDS; readonly during: string };
  /** A call of unseeded randomness, a clock or inexact maths that changes the game when it alone is varied. */
  readonly proven?: Blamed;
  /** The first seeded draw that this call moves. */
  readonly moved?: Blamed;
  /** Whether the timers fired more or less often in the replay. */
  readonly timersDiffer?: boolean;
  /** Calls that could be at fault, though nothing shows it. The latest is first. */
  readonly unproven?: Suspect[];
  /** Whether any seeded draw was seen. */
  readonly drew?: boolean;
  /** Whether two plays differ even if unseeded randomness and the clocks give the same values in both. */
  readonly differsAnyway?: boolean;
}

const KINDS = {
  extra: 'is one that the first play does not make',
  missing: 'is one that this play does not make',
  moved: 'is made by both, but its generator or helper is in another state',
  changed: 'has other arguments, another generator or another place in the order',
};

const MAX_CALLERS_SHOWN = 3;
const MAX_SUSPECTS_SHOWN = 8;

export function suspectsOf({ draw, proven, unproven = [] }: Diagnosis): Suspect[] {
  const blamed = [draw, proven].flatMap((each) => (each ? [{ call: each.call, site: each.site }] : []));
  return [...blamed, ...unproven];
}

function callLines({ call, site, wrappers = [], callers = [] }: Suspect & Partial<Sites>): string[] {
  return [
    `  ${call}, called from ${site ?? 'an unknown place'}`,
    ...(wrappers.length > 0 ? [`    through ${wrappers.join(' and ')}`] : []),
    ...callers.slice(0, MAX_CALLERS_SHOWN).map((caller) => `    which was called from ${caller}`),
  ];
}

const section = (heading: string, call?: Blamed) => (call ? [heading, ...callLines(call)] : []);

function drawLines({ draw, drew, proven }: Diagnosis): string[] {
  if (draw) {
    const where = draw.during === 'timer' ? 'a timer or frame' : draw.during;
    return section(`The first draw that differs, in ${where}, ${KINDS[draw.kind]}:`, draw);
  }
  if (proven || drew === undefined) return [];
  if (drew) return ['No seeded draw that matters was seen to differ.'];
  return ['No seeded draw was seen. If the game makes any, its generator comes from another copy of seedwright.'];
}

function unprovenLines(suspects: Suspect[], wereTried: boolean): string[] {
  if (suspects.length === 0) return [];
  const lines = suspects.slice(0, MAX_SUSPECTS_SHOWN).flatMap(callLines);
  const hidden = suspects.length - lines.length;
  return [
    wereTried ? 'These changed nothing when they were varied, but may do so rarely:' : 'Suspects, the latest first:',
    ...lines,
    ...(hidden > 0 ? [`  and ${hidden} more, in the error's suspects`] : []),
  ];
}

export function diagnosisLines(diagnosis: Diagnosis): string[] {
  const { proven, moved, unproven = [], drew } = diagnosis;
  return [
    ...drawLines(diagnosis),
    ...section('The game changes when only this call is varied:', proven),
    ...section('The first seeded draw that it moves:', moved),
    ...unprovenLines(unproven, drew !== undefined),
  ];
}
