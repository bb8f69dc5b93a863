// Restoring the user's own objects, which cannot check a snapshot without taking it.

import { describe } from '../../support/checks/errors';
import type { MigrateOptions } from '../../saving/helper';
import { copyContainers, copyJson } from '../../saving/json-copy';
import type { Loading } from '../../saving/list-identity';
import { blameSnapshot, type Commit } from '../../saving/snapshot';
import { asTrial } from '../../saving/trial';
import { fullName } from './names';

/** A generator, a helper, or an object of your own that saves to JSON data and restores from it. */
export interface Saveable {
  /** Gives the state as JSON data. */
  save(): unknown;
  /** Goes back to what `save` gave, or throws. */
  restore(snapshot: never): unknown;
}

export function isSaveable(value: unknown): value is Saveable {
  const part = value as Partial<Saveable> | undefined;
  return typeof part?.save === 'function' && typeof part.restore === 'function';
}

export function ownData({ name, object }: { name: string; object: object }, setName: string): unknown {
  return copyJson('Run', `what part ${describe(fullName(setName, name))} saves`, (object as Saveable).save());
}

/**
 * Tries a restore and undoes it. The part gets copies, because it may keep what it is given, or give away what it keeps.
 * `migrate` is passed on, for a part that wraps a helper.
 */
export function stageOwnPart(part: Saveable, snapshot: unknown, { migrate }: Loading): Commit {
  const restore = part.restore as (snapshot: unknown, options?: MigrateOptions) => unknown;
  const load = () =>
    void (migrate
      ? restore.call(part, copyContainers(snapshot), { migrate })
      : restore.call(part, copyContainers(snapshot)));
  const before = copyContainers(part.save());
  asTrial(() => {
    try {
      load();
    } finally {
      restore.call(part, before);
    }
  });
  return load;
}

export function blamePart<T>(name: string, step: () => T): T {
  return blameSnapshot(() => `Cannot restore part ${describe(name)}`, step);
}
