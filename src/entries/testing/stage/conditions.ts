import type { CallLog } from './call-log';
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

/** The real timers that a play has set, and that have neither fired nor been cleared. */
export type PendingTimers = Set<unknown>;

/** What one play does to the globals. What it leaves out stays as it is. */
export interface Conditions {
  readonly log: CallLog;
  readonly chance?: { readonly wasRolled: boolean; readonly isKnownPlace: boolean; roll(u: number): number };
  readonly time?: Time;
  readonly clock?: VirtualClock;
  readonly pending?: PendingTimers;
  readonly direction?: Direction;
}
