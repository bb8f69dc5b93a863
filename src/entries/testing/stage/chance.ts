// Unseeded randomness.

import { limitFrames } from '../../../runs/tracing/call-sites';
import type { Holder, Patches } from './patches';
import { spyOn } from './spy';

/** Which end of its range `Math.random` keeps to. */
export type Extreme = 'low' | 'high';

/** How far from that end. It is not 0, which games divide by and take the logarithm of. */
const MARGIN = 1 / 0x100_0000_0000;

/** No two values are closer than this, so that ids of seven or more digits in base 36 stay distinct. */
const SPACING = 1 / 0x8_0000_0000;

/** The values nearest the end are kept for the first call from each place, however late in the play that comes. */
const RESERVED_RANKS = 256;

/** After so many calls from one place in one step, it gets ordinary values, so that a rejection loop ends. */
const CALLS_PER_PLACE = 25;

/** Ours, and enough of the game's to see past its own wrappers of `Math.random`. */
const FRAMES = 8;

interface Frame {
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

const positionsOf = (_: Error, frames: Frame[]) =>
  frames.map((frame) => `${frame.getLineNumber()}:${frame.getColumnNumber()}`).join();

/** The callers, as text that is only compared. The engine's own text is slower to make, and far slower with source maps. */
function rawStack(): string {
  const hook = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const limit = limitFrames(FRAMES);
  Reflect.set(Error, 'prepareStackTrace', positionsOf);
  const { stack = '' } = new Error();
  if (hook) Reflect.defineProperty(Error, 'prepareStackTrace', hook);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  limitFrames(limit);
  return stack;
}

export class Chance {
  /** Whether the engine's own `Math.random` was called. */
  wasRolled = false;
  /** Whether the last call came from the place of an earlier one in its step, and so is a suspect already. */
  isKnownPlace = false;
  private readonly calls = new Map<string, number>();
  private step = NaN;
  private readonly places = new Set<string>();
  private repeats = 0;

  constructor(
    private readonly play: { readonly step: number },
    private readonly extreme?: Extreme,
  ) {}

  roll(u: number): number {
    this.wasRolled = true;
    if (!this.extreme) return u;
    if (this.step !== this.play.step) this.calls.clear();
    this.step = this.play.step;
    const place = rawStack();
    const count = this.calls.get(place) ?? 0;
    this.isKnownPlace = count > 0;
    if (count === CALLS_PER_PLACE) return u;
    this.calls.set(place, count + 1);
    const distance = (1 + u) * MARGIN + this.nextRank(place) * SPACING;
    return this.extreme === 'low' ? distance : 1 - distance;
  }

  private nextRank(place: string): number {
    const { places } = this;
    if (places.has(place) || places.size === RESERVED_RANKS) return RESERVED_RANKS + this.repeats++;
    places.add(place);
    return places.size - 1;
  }
}

/** A test may have put a seeded function there, whose numbers are the game's own. */
function isEnginesOwn(random: unknown): boolean {
  return (
    typeof random === 'function' &&
    /^function random\(\) \{\s*\[native code/.test(Function.prototype.toString.call(random))
  );
}

export function watchChance(patches: Patches, realm: Holder): void {
  const isUnseeded = isEnginesOwn((realm.Math as Holder | undefined)?.random);
  spyOn(patches, realm.Math, 'random', {
    under: 'chance',
    suspect: (_args, _result, chance) => !chance.isKnownPlace && 'Math.random',
    answer: (chance, random) => (isUnseeded ? chance.roll(random() as number) : random()),
  });
  for (const name of ['getRandomValues', 'randomUUID']) {
    spyOn(patches, realm.crypto, name, {
      under: 'chance',
      suspect: () => `crypto.${name}`,
      answer: (_, original, args) => original(...args),
    });
  }
}
