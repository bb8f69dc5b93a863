import type { CallLog } from './call-log';
import type { DrawLog } from './draw-log';
import type { VirtualClock } from './virtual-clock';

/** Away from zero, or towards it. */
export type Direction = 1 | -1;

/** From a real reading, to the one that the game gets. */
export interface Time {
  date(real: number): number;
  sinceOrigin(real: number): number;
  /** Whether plays differ in it, so that a reading is a suspect. */
  readonly differs: boolean;
}

/** From what unseeded randomness gave, to what the game gets. */
export interface Randomness {
  roll(u: number): number;
  /** For `crypto`. Without it, that is left alone. */
  fill?(bytes: Uint8Array): void;
}

/** The real timers that a play has set, and that have neither fired nor been cleared. */
export type PendingTimers = Set<unknown>;

/** What one play does to the globals. What it leaves out stays as it is. */
export interface Conditions {
  /** Only a play that looks into a failure has these two, since they are slow. */
  readonly log?: CallLog;
  readonly draws?: DrawLog;
  readonly chance?: Randomness;
  readonly time?: Time;
  readonly clock?: VirtualClock;
  readonly pending?: PendingTimers;
  readonly direction?: Direction;
}
