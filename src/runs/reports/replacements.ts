// Parts that play has replaced, removed or moved, where a load would bring back what `build` makes.

import { describe } from '../../checks/errors';
import { GeneratorFields } from '../../generator/generator-fields';
import { identityOf } from '../../generator/stream';
import { contentsOf } from '../parts/content';
import { Monitor } from './watch';
import { isCode, isFunction, type Part } from '../parts/find-parts';
import { streamsOf } from '../snapshots/parts-snapshot';
import { mayBeAlike } from '../parts/likeness';
import { fullName, readAddress } from '../parts/names';

interface Built {
  readonly name: string;
  readonly root: GeneratorFields;
  readonly builtParts: Part[];
}

/** A named stream or a kept group is saved apart, so a part that is put on its stream would load as its twin. */
function isOnForeignStream({ rng }: Part, { root, builtParts }: Built): boolean {
  const watcher = rng?._stream.watcher;
  if (!watcher || readAddress(watcher.name).owner === 'parts') return false;
  return !streamsOf(root, builtParts).streams.some((stream) => identityOf(stream) === identityOf(rng!._stream));
}

function describePart({ kind, rng }: Part): string {
  if (!rng) return 'one';
  return `a ${kind === 'stateless' ? 'weighted table' : kind}, on ${rng._stream.watcher?.name ?? 'a stream of its own'},`;
}

export function reportReplacements(group: Built, parts: Part[], monitor: Monitor): void {
  const { root, builtParts } = group;
  const isAsBuilt = (part: Part, i: number) => part.object === builtParts[i].object && part.name === builtParts[i].name;
  if (parts.length === builtParts.length && parts.every(isAsBuilt)) return;
  const builtContents = contentsOf(root, builtParts);
  const contents = contentsOf(root, parts);
  const byName = new Map(parts.map((part) => [part.name, part]));
  const names = new Map(parts.filter(isCode).map(({ object, name }) => [object, name]));
  const isSame = (part: Part, built: Part) =>
    contents.get(built.name) === builtContents.get(built.name) &&
    mayBeAlike(part, built) &&
    !isOnForeignStream(part, group);
  for (const built of builtParts) {
    const part = byName.get(built.name);
    // A load puts the saved state into the code that build makes at that place.
    const hasMoved = part?.object !== built.object && names.has(built.object);
    // A function has no state, so nothing is lost if it is removed.
    if (!hasMoved && (part ? isSame(part, built) : isFunction(built))) continue;
    const replacement = part ? `replaced by ${describePart(part)} that build would not make` : 'removed';
    const what = hasMoved ? 'moved' : replacement;
    const name = fullName(group.name, built.name);
    const advice =
      'For parts that come and go during play, use run.keep and run.release, and keep their order in a saveable';
    monitor.report(
      `Run: part ${describe(name)} has been ${what}, so a load or a copy would undo that. ${advice}`,
      name,
    );
  }
}
