// What noise and scatter have in common: a label, a unit of length, and coordinates within reach.

import { checkBetween } from '../../support/checks/arguments';
import { streamOf, type GeneratorFields } from '../../generator/generator-fields';
import { keyFor, worldKeyOf } from '../../generator/stream';
import { deriverOf } from '../../seeds/derivers';
import { readLabels, type Seed } from '../../seeds/seed';
import { endsInCollection } from '../../support/extra-arguments/passed';
import type { BaseSource } from '../../sources/base-source';
import { BUILT_IN } from '../../sources/built-in';

/** In scales or spacings: a little over 10^9. A lattice's 32-bit coordinates do not come round again within this. */
const REACH = 0x40000000;

/** Words that follow from the seed, the kind of thing and its label, and are unrelated to any fork's. */
export function wordsFor(method: string, rng: GeneratorFields, label: Seed): BaseSource {
  const [text] = readLabels(method, [label]);
  const { origin } = streamOf(rng);
  return BUILT_IN.xoshiro128(deriverOf(origin).hash(text, keyFor(method, origin, worldKeyOf(origin))), '');
}

/** The fields of a noise or scatter are the whole map, which a secure generator's must not give to `JSON.stringify`. */
export function asSecretAs<World extends object>(rng: GeneratorFields, world: World): World {
  const { refuse } = deriverOf(streamOf(rng).origin);
  return refuse ? Object.assign(world, { toJSON: () => refuse('toJSON') }) : world;
}

/** Checks a scale or spacing, and gives the greatest coordinate. Squares of distances then neither overflow nor vanish. */
export function reachOf(method: string, parameter: string, unit: number): number {
  checkBetween(method, parameter, unit, 1e-100, 1e100);
  return unit * REACH;
}

export const isWithin = (coordinate: unknown, reach: number) =>
  typeof coordinate === 'number' && Math.abs(coordinate) <= reach;

export function checkWithin(method: string, reach: number, coordinates: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(coordinates)) checkBetween(method, name, value as number, -reach, reach);
}

/** Before the index, `Array.from({ length })` passes nothing, and `repeat` a generator. */
function endsInBareIndex(args: unknown[]): boolean {
  const [value, index] = args.slice(-2);
  return Number.isInteger(index) && (value === undefined || '_stream' in Object(value));
}

/** Refuses numbers beyond those that a method takes. It lets through what else `map` and event handlers pass along. */
export function refuseExtra(method: string, taken: string, count: number, given: unknown[]): void {
  if (endsInCollection(given) || endsInBareIndex(given)) return;
  if (given.slice(count).some((extra) => typeof extra === 'number')) {
    throw new TypeError(`${method}: takes only ${taken}, got ${given.length} arguments`);
  }
}
