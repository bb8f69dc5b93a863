// What playing again has shown of a failure, and how to say it.

import type { Draw } from '../stage/draw-log';

/** A call that may be why two plays differ. */
export interface Suspect {
  /** Such as `Math.random`, or for a seeded draw `randomInt` or `deck.next`. */
  call: string;
  /**
   * The game's own file and line, or null if the engine does not tell. It is that of the nearest caller outside
   * `node_modules`, or of that one's caller if it is only a wrapper which many lines use.
   */
  site: string | null;
}

export interface Diagnosis {
  /** The first draw that differs and matters. Its sites are the game's frames, the innermost first. */
  readonly draw?: { readonly draw: Draw; readonly kind: keyof typeof KINDS; readonly sites: string[] };
  /** A call of unseeded randomness or of a clock that changes the game when it alone is varied. */
  readonly unseeded?: { readonly call: string; readonly sites: string[] };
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

export function suspectsOf({ draw, unseeded, unproven = [] }: Diagnosis): Suspect[] {
  const proven = [draw && { call: draw.draw.call, sites: draw.sites }, unseeded];
  return [...proven.flatMap((each) => (each ? [{ call: each.call, site: each.sites[0] ?? null }] : [])), ...unproven];
}

function callLines(call: string, [site, ...callers]: (string | null)[]): string[] {
  const callerLines = callers.slice(0, MAX_CALLERS_SHOWN).map((caller) => `    which was called from ${caller}`);
  return [`  ${call}, called from ${site ?? 'an unknown place'}`, ...callerLines];
}

function drawLines({ draw, drew, unseeded }: Diagnosis): string[] {
  if (draw) {
    const { during, call } = draw.draw;
    const where = during === 'timer' ? 'a timer' : during;
    return [`The first draw that differs, in ${where}, ${KINDS[draw.kind]}:`, ...callLines(call, draw.sites)];
  }
  if (unseeded || drew === undefined) return [];
  if (drew) return ['No seeded draw that matters was seen to differ.'];
  return ['No seeded draw was seen. If the game makes any, its generator comes from another copy of seedwright.'];
}

function unprovenLines(suspects: Suspect[], wereTried: boolean): string[] {
  if (suspects.length === 0) return [];
  const lines = suspects.slice(0, MAX_SUSPECTS_SHOWN).flatMap(({ call, site }) => callLines(call, [site]));
  if (suspects.length > lines.length)
    lines.push(`  and ${suspects.length - lines.length} more, in the error's suspects`);
  return [
    wereTried ? 'These changed nothing when they were varied, but may do so rarely:' : 'Suspects, the latest first:',
    ...lines,
  ];
}

export function diagnosisLines(diagnosis: Diagnosis): string[] {
  const { unseeded, unproven = [], drew, differsAnyway } = diagnosis;
  return [
    ...(differsAnyway ? ['It does so even when Math.random, crypto and the clocks give the same values.'] : []),
    ...drawLines(diagnosis),
    ...(unseeded
      ? ['The game changes when only this call is varied:', ...callLines(unseeded.call, unseeded.sites)]
      : []),
    ...unprovenLines(unproven, drew !== undefined),
  ];
}
