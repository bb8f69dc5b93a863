// Which values each set of a sampler has left, as a snapshot holds them.

import { migrateUndealt } from '../../collections/undealt';
import { buildList, isSameList } from '../../support/lists/list-tools';
import { hashList } from '../../saving/item-keys';
import { Matching } from '../../saving/item-matching';
import { refuseKeyless, type ListIdentity, type Loading } from '../../saving/list-identity';
import { listField, optionalList, placesField, recordsField, refuseField } from '../../saving/snapshot';
import type { Drawer } from './drawer';

type Data = Record<string, unknown>;

function hashDrawers(drawers: Drawer[], hashOf: (identity: ListIdentity) => string): string {
  return hashList(
    drawers.map(({ kind, identity }) => (identity ? (kind === 'once' ? 'once:' : '') + hashOf(identity) : kind)),
  );
}

export function saveSpecs(drawers: Drawer[]): Data {
  return {
    list: hashDrawers(drawers, ({ hash }) => hash),
    specs: drawers.map(({ kind, identity, left }) => ({
      kind,
      ...identity?.save(),
      ...(kind === 'once' && { remaining: left.length }),
    })),
  };
}

/** Whether `left` still has a list for each spec. Some stores drop the empty ones, or turn the rest into an object. */
export function isIntact(left: unknown, specs: number): left is unknown[][] {
  return Array.isArray(left) && left.length === specs && Array.from(left).every(Array.isArray);
}

function readLeft(left: unknown, capacity: number): number[] {
  return placesField('left', left, Math.min(optionalList('left', left).length, capacity), capacity);
}

function leftOfEach(left: unknown, specs: Data[]): unknown[] {
  if (isIntact(left, specs.length)) return left;
  const lists: unknown[] = Object.values(left ?? {}).filter((list) => optionalList('left', list).length > 0);
  return specs.map(({ remaining = 0 }) =>
    listField('left', remaining ? lists.shift() : [], remaining as number, (place) => place),
  );
}

function readKeyless(drawers: Drawer[], { list, left = [] }: Data): number[][] {
  if (
    list !== hashDrawers(drawers, ({ hash }) => hash) &&
    list !== hashDrawers(drawers, (identity) => identity.wholeHash())
  ) {
    refuseKeyless();
  }
  if (typeof left !== 'object' || left === null) refuseField('left', 'an array', left);
  return drawers.map(({ capacity }, i) => readLeft((left as unknown[])[i], capacity));
}

/** For each spec, the saved one that it follows: an identical one if there is any, or else the next of its kind. */
function pairSpecs(drawers: Drawer[], specs: Data[], { migrate }: Loading): number[] {
  const saved = { keys: specs.map(({ kind }) => String(kind)), details: specs.map(({ list }) => String(list)) };
  const current = {
    keys: drawers.map(({ kind }) => kind),
    details: drawers.map(({ identity }) => String(identity?.hash)),
  };
  const matching = new Matching(saved, current);
  if (migrate) matching.pairAll([...specs.keys()], [...drawers.keys()]);
  else if (isSameList(saved.keys, current.keys)) return [...drawers.keys()];
  else
    refuseField(
      'specs',
      `${current.keys.join(', ')}, not a different list (or pass { migrate: true })`,
      saved.keys.join(', '),
    );
  return matching.from;
}

/** The positions that each spec has left. */
export function readSpecsLeft(drawers: Drawer[], data: Data, loading: Loading): number[][] {
  if (data.specs === undefined) return readKeyless(drawers, data);
  const specs = recordsField('specs', data.specs);
  const left = leftOfEach(data.left, specs);
  return pairSpecs(drawers, specs, loading).map((from, i) => {
    const { kind, identity, capacity } = drawers[i];
    if (from < 0) return buildList(capacity, (place) => place);
    // A set with replacement has no state to migrate.
    const matching = kind === 'set' && loading.migrate ? null : identity?.match(specs[from], loading);
    return matching
      ? migrateUndealt(readLeft(left[from], matching.to.length), matching)
      : readLeft(left[from], capacity);
  });
}
