// Chance and time that are the same in every play, but on the paths that an experiment varies.

import { ROOT_KEY } from '../../../seeds/hash';
import { hashLabel } from '../../../seeds/label-hash';
import type { CallLog } from '../stage/call-log';
import type { CallPath } from '../stage/call-paths';
import { Chance, type Extreme } from '../stage/chance';
import type { Randomness, Time } from '../stage/conditions';
import { counterFor } from '../stage/step-counter';
import { HEAD_START_MS, leapingTime } from '../stage/time';
import type { VirtualClock } from '../stage/virtual-clock';

export interface Variation {
  readonly paths: ReadonlySet<CallPath>;
  /** Without it, `Math.random` only gives other values. */
  readonly extreme?: Extreme;
}

interface Playing {
  readonly step: number;
}

const STEP_MS = 16;

/** So that a loop which waits for the clock ends. */
const READING_MS = 1 / 16;

export function scriptedChance(play: Playing, log: CallLog, variation?: Variation): Randomness {
  const countOf = counterFor(play);
  const extremes = new Chance(play, variation?.extreme);
  const isVaried = () => variation?.paths.has(log.current) ?? false;
  const next = () => {
    const [high, low] = hashLabel([log.current.id, play.step, countOf(log.current), isVaried()].join(), ROOT_KEY);
    return ((high >>> 0) + (low >>> 11) / 0x20_0000) / 0x1_0000_0000;
  };
  return {
    roll: () => (isVaried() ? extremes.roll(next()) : next()),
    fill: (bytes) => bytes.forEach((_, i) => (bytes[i] = 256 * next())),
  };
}

/** `startsAt` is the date at which every play of these experiments starts. */
export function scriptedTime(play: Playing, log: CallLog, startsAt: number, variation?: Variation): Time {
  const countOf = counterFor(play);
  const leaping = leapingTime(play);
  const since = (start: number) => {
    const time = start + (play.step + 2) * STEP_MS + countOf() * READING_MS;
    return variation?.paths.has(log.current) ? leaping.date(time) : time;
  };
  return { date: () => Math.floor(since(startsAt)), sinceOrigin: () => since(0), differs: true };
}

/** The virtual clock on another day, at the same time of day. */
export function redatedTime(clock: VirtualClock, log: CallLog, isRedated: (path: CallPath) => boolean): Time {
  const date = () => clock.date() + (isRedated(log.current) ? HEAD_START_MS : 0);
  return { date, sinceOrigin: () => clock.sinceOrigin(), differs: true };
}
