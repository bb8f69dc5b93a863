// Notes who calls the engine's own randomness and clocks, or moves its inexact maths, for the length of one play.

import { limitFrames, placesIn } from '../runs/tracing/call-sites';
import type { DeterminismCheck, Suspect } from './determinism-error';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const UNSEEDED = ['Math.random', 'Date.now', 'performance.now', 'crypto.getRandomValues', 'crypto.randomUUID'];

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

function movedByOneUlp(value: number): number {
  BITS.setFloat64(0, value);
  BITS.setUint8(7, BITS.getUint8(7) ^ 1);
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

  constructor(check: DeterminismCheck) {
    const { Math: math } = globalThis;
    if (check !== 'engines') {
      for (const call of UNSEEDED)
        this.spyOn(
          call,
          (result) => result,
          () => true,
        );
    } else if (!(Symbol.for('seedwright.installMath') in math)) {
      const move = (result: unknown) => movedByOneUlp(result as number);
      const isInexact = (result: unknown, args: unknown[]) => !isExact(result as number, args);
      for (const name of LEFT_TO_THE_ENGINE.split(' ')) this.spyOn(`Math.${name}`, move, isInexact);
    }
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
    counts: (result: unknown, args: unknown[]) => boolean,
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
