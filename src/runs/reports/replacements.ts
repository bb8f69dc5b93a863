// Parts that play has replaced, removed or moved, where a load would bring back what `build` makes.

import { describe } from '../../support/checks/errors';
import type { GeneratorFields } from '../../generator/generator-fields';
import { identityOf } from '../../generator/stream';
import { groupBy, isSameList } from '../../support/lists/list-tools';
import { contentsOf } from '../parts/content';
import { isCode, isFunction, isHelper, type Found, type Part } from '../parts/find-parts';
import { mayBeAlike } from '../parts/likeness';
import { fullName, readAddress } from '../parts/names';
import type { Monitor } from './monitor';
import { watcherOf } from './watch';

interface Built {
  readonly name: string;
  readonly root: GeneratorFields;
  readonly built: Found;
}

/** Each stream, kept group and set of parts is saved apart, so what two of them hold would load as twins. */
function isSavedElsewhere(part: Part, { name, built }: Built, { ownParts }: Monitor): boolean {
  const { rng, object } = part;
  if (rng && built.streams.some((stream) => identityOf(stream) === identityOf(rng._stream))) return false;
  if (built.all.some((each) => each.object === object)) return false;
  const owner = watcherOf(part)?.name ?? ownParts.get(object) ?? name;
  return name === '' ? readAddress(owner).owner !== 'parts' : owner !== name;
}

/** Gives for a part the names that its object has. A load makes one object of those that `build` does. */
function aliasesAmong(parts: Part[]): (part: Part) => string[] {
  const byObject = groupBy(parts, ({ object }) => object);
  return (part) =>
    byObject
      .get(part.object)!
      .map(({ name }) => name)
      .sort();
}

function describePart({ kind, rng }: Part): string {
  if (!rng) return 'one';
  return `a ${kind === 'stateless' ? 'weighted table' : kind}, on ${rng._stream.watcher?.name ?? 'a stream of its own'},`;
}

const ADVICE =
  'For parts that come and go during play, use run.keep and run.release. Point to a part by its id, in a saveable';

export function reportReplacements(set: Built, parts: Part[], monitor: Monitor): void {
  const builtParts = set.built.all;
  const builtContents = contentsOf(set.root, builtParts);
  const contents = contentsOf(set.root, parts);
  const builtAliasesOf = aliasesAmong(builtParts);
  const aliasesOf = aliasesAmong(parts);
  const byName = new Map(parts.map((part) => [part.name, part]));
  const code = new Set(parts.filter(isCode).map(({ object }) => object));

  const faultOf = (built: Part, part: Part | undefined): string | null => {
    // A load puts the saved state into the code that build makes at that place.
    if (part?.object !== built.object && code.has(built.object)) return 'moved';
    // A function has no state, so nothing is lost if it is removed.
    if (!part) return isFunction(built) ? null : 'removed';
    const isAlike = contents.get(part.name) === builtContents.get(part.name) && mayBeAlike(part, built);
    if (!isAlike) return `replaced by ${describePart(part)} that build would not make`;
    if (part.object === built.object) return null;
    if (isSavedElsewhere(part, set, monitor)) return `replaced by ${describePart(part)} that is saved elsewhere`;
    const hasState = isHelper(part) || part.kind === 'own';
    return hasState && !isSameList(aliasesOf(part), builtAliasesOf(built)) ? 'pointed at another part' : null;
  };

  for (const built of builtParts) {
    const fault = faultOf(built, byName.get(built.name));
    if (!fault) continue;
    const name = fullName(set.name, built.name);
    monitor.report(
      `Run: part ${describe(name)} has been ${fault}, so a load or a copy would undo that. ${ADVICE}`,
      name,
    );
  }
}
