// For the length of one play, notes who calls the engine's own randomness and clocks, or moves its inexact maths.

import { limitFrames, placesIn } from '../../runs/tracing/call-sites';
import type { Suspect } from './determinism-error';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Away from zero, or towards it. */
export type Direction = 1 | -1;

const UNSEEDED = ['Math.random', 'crypto.getRandomValues', 'crypto.randomUUID'];

const CLOCKS = ['Date.now', 'performance.now'];

/** A day, an hour, a minute, a second and a little. Two plays come so soon after each other that a game would see one time. */
const LEAP_MS = 90_061_007;

const LEFT_TO_THE_ENGINE =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh';

/** Enough to get from within a library to the game's own line. */
const FRAMES = 8;

/** Their stacks are read only after a failure, since that is slow, and sparks may make very many calls. */
const MAX_CALLS = 20_000;

const BITS = new DataView(new ArrayBuffer(8));

/** A short result, such as that of `pow(2, 3)` or `hypot(3, 4)`, is exact and the same on every engine. */
function isExact(result: number, [first]: unknown[]): boolean {
  const isShort = Number.isSafeInteger(result) || Object.is(new Float32Array([result])[0], result);
  return isShort || Math.abs(result) === Math.abs(first as number);
}

function movedByOneUlp(value: number, direction: Direction): number {
  BITS.setFloat64(0, value);
  const low = BITS.getUint32(4) + direction;
  BITS.setUint32(4, low);
  BITS.setUint32(0, BITS.getUint32(0) + Math.floor(low / 0x1_0000_0000));
  return BITS.getFloat64(0);
}

function siteOf(error: Error): string | null {
  // The first frame is the spy's.
  const places = placesIn(error).slice(1);
  const place = places.find((each) => !/node_modules|^node:/.test(each)) ?? places[0];
  return place?.replace(/(:\d+):\d+$/, '$1') ?? null;
}

export class Spies {
  private calls: { call: string; error: Error }[] = [];
  private readonly removals: (() => void)[] = [];
  private isOn = true;

  /** The clocks leap ahead at the start, and again at each step. */
  watchChanceAndTime(play: { readonly step: number }): void {
    const later = (time: unknown) => (time as number) + (play.step + 2) * LEAP_MS;
    for (const call of UNSEEDED) this.spyOn(call, (result) => result);
    for (const call of CLOCKS) this.spyOn(call, later);
  }

  moveMaths(direction: Direction): void {
    if (Symbol.for('seedwright.installMath') in globalThis.Math) return;
    const move = (result: unknown) => movedByOneUlp(result as number, direction);
    const isInexact = (result: unknown, args: unknown[]) => !isExact(result as number, args);
    for (const name of LEFT_TO_THE_ENGINE.split(' ')) this.spyOn(`Math.${name}`, move, isInexact);
  }

  /** The latest first, and once for each site. */
  suspects(): Suspect[] {
    const bySite = new Map<string, Suspect>();
    for (const { call, error } of this.calls.slice().reverse()) {
      const site = siteOf(error);
      if (!bySite.has(`${call} ${site}`)) bySite.set(`${call} ${site}`, { call, site });
    }
    return [...bySite.values()];
  }

  remove(): void {
    this.isOn = false;
    for (const removal of this.removals) removal();
  }

  private spyOn(
    call: string,
    change: (result: unknown) => unknown,
    counts: (result: unknown, args: unknown[]) => boolean = () => true,
  ): void {
    const [globalName, name] = call.split('.');
    const holder = (globalThis as unknown as Record<string, Record<string, Method> | undefined>)[globalName];
    const original = holder?.[name];
    if (!holder || typeof original !== 'function') return;
    const spy: Method = (...args) => {
      const result = original.apply(holder, args);
      // The game may have kept the spy.
      if (!this.isOn || !counts(result, args)) return result;
      const limit = limitFrames(FRAMES);
      this.note(call, new Error());
      limitFrames(limit);
      return change(result);
    };
    const own = Object.getOwnPropertyDescriptor(holder, name);
    Reflect.defineProperty(holder, name, { value: spy, writable: true, configurable: true });
    this.removals.push(() => {
      // What the game itself has put there since, as `installMath` does, is the game's to take back.
      if (holder[name] !== spy) return;
      if (own) Object.defineProperty(holder, name, own);
      else Reflect.deleteProperty(holder, name);
    });
  }

  private note(call: string, error: Error): void {
    if (this.calls.push({ call, error }) >= 2 * MAX_CALLS) this.calls = this.calls.slice(MAX_CALLS);
  }
}
