// Unseeded randomness.

import { toHex } from '../../../seeds/bytes';
import { rawStack } from './call-paths';
import type { Randomness } from './conditions';
import type { Holder, Patches } from './patches';
import { spyOn } from './spy';
import { counterFor } from './step-counter';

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

export class Chance implements Randomness {
  /** Whether the engine's own `Math.random` was called. */
  wasRolled = false;
  private readonly countOf: (place: string) => number;
  private readonly places = new Set<string>();
  private repeats = 0;

  constructor(
    play: { readonly step: number },
    private readonly extreme?: Extreme,
  ) {
    this.countOf = counterFor(play);
  }

  roll(u: number): number {
    this.wasRolled = true;
    if (!this.extreme) return u;
    const place = rawStack(FRAMES);
    if (this.countOf(place) >= CALLS_PER_PLACE) return u;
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
    suspect: () => 'Math.random',
    answer: (chance, random) => (isUnseeded ? chance.roll(random() as number) : random()),
  });
  spyOn(patches, realm.crypto, 'getRandomValues', {
    under: 'chance',
    suspect: () => 'crypto.getRandomValues',
    answer(chance, original, args) {
      const values = original(...args) as ArrayBufferView;
      chance.fill?.(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
      return values;
    },
  });
  spyOn(patches, realm.crypto, 'randomUUID', {
    under: 'chance',
    suspect: () => 'crypto.randomUUID',
    answer(chance, original) {
      if (!chance.fill) return original();
      const words = new Uint32Array(4);
      chance.fill(new Uint8Array(words.buffer));
      return toHex([...words]).replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
    },
  });
}
