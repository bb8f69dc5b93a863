// Parts that a `build` did not make, but took from outside. A copy has those in common with the real run.

import { describe } from '../../support/checks/errors';
import { identityOf } from '../../generator/stream';
import type { Monitor } from './monitor';
import { isSaved, type Part } from '../parts/find-parts';
import type { PartSet } from '../parts/part-set';
import { fullName } from '../parts/names';

/** What shares a generator or a helper also shares its stream. */
const holderOf = ({ rng, object }: Part) => (rng ? identityOf(rng._stream) : object);

export const objectsOf = (parts: Part[]) => new WeakSet(parts.filter(isSaved).map(holderOf));

/** A message, if this group of a copy shares a part with the real run. */
export function findSharing({ name, built }: PartSet, { originals }: Monitor): string | undefined {
  const shared = built.all.find((part) => originals?.has(holderOf(part)));
  if (!shared) return undefined;
  return `Run: part ${describe(fullName(name, shared.name))} was not made by build, so a copy would share it`;
}
