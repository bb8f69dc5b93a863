// Compiled against @types/seedrandom and against ours, with each way of importing put before it. Never run.

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function is<Expected>(): <Actual>(value: Actual) => Same<Actual, Expected>;

type Stateful = seedrandom.StatefulPRNG<seedrandom.State.Arc4>;

const saved: seedrandom.State.Arc4 = seedrandom('a', { state: true }).state();
const prng = seedrandom('a');

export const checks: true[] = [
  is<seedrandom.PRNG>()(seedrandom()),
  is<seedrandom.PRNG>()(seedrandom('a', true)),
  is<seedrandom.PRNG>()(seedrandom(undefined, { global: true, entropy: false, state: false })),
  is<Stateful>()(seedrandom('', { state: saved })),
  is<number[]>()(seedrandom('a', { pass: (made, seed) => [made.int32(), seed.length] })),
  is<string>()(seedrandom('a', {}, (_made, seed, isGlobal, state) => (isGlobal && state ? seed : ''))),
  is<number>()(seedrandom('a', { pass: () => 1 }, () => 'ignored')),
  is<number[]>()([prng(), prng.quick(), prng.double(), prng.int32()]),
  is<seedrandom.PRNG>()(seedrandom.alea()),
  is<seedrandom.State.Alea>()(seedrandom.alea('a', { state: true }).state()),
  is<seedrandom.State.Xor128>()(seedrandom.xor128('a', { state: { x: 1, y: 2, z: 3, w: 4 } }).state()),
  is<Record<'x' | 'y' | 'z' | 'w' | 'v' | 'd', number>>()(seedrandom.xorwow('a', { state: true }).state()),
  is<{ x: number[]; i: number }>()(seedrandom.xorshift7('a', { state: true }).state()),
  is<{ X: number[]; i: number; w: number }>()(seedrandom.xor4096('a', { state: true }).state()),
  is<Record<'a' | 'b' | 'c' | 'd', number>>()(seedrandom.tychei('a', { state: true }).state()),
];

export type States = [
  seedrandom.State.Xorwow,
  seedrandom.State.Xorshift7,
  seedrandom.State.Xor4096,
  seedrandom.State.Tychei,
];

export const json: Record<string, number | number[]> = saved;
export const asType: seedrandom = seedrandom;
export const wrapper = (seed: Parameters<typeof seedrandom>[0]): string | undefined => seed;

// Their declarations have to name types that are never imported.
export const inferred = [prng, seedrandom.alea('a', { state: true }), seedrandom('a', { state: true })] as const;

export interface Counted extends seedrandom.PRNG {
  count: number;
}
