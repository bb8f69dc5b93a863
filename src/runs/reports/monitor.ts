import { warn } from '../../support/checks/warnings';
import { cacheOf } from '../../saving/cache';

const newOwnParts = () => new WeakMap<object, string>();

/** What all the watches of one run share. It is sealed, so that a reactive proxy does not take its counts for state. */
export class Monitor {
  /** The saves and restores so far. */
  checkpoints = 0;
  /** The name of the kept group that is being built, if one is. */
  building: string | null = null;
  /** In a copy, the parts and streams of the run that was copied. */
  originals: WeakSet<object> | null = null;
  private readonly reported = new Set<string>();

  constructor(public onUnsaved: ((message: string) => void) | undefined) {
    cacheOf(this, newOwnParts);
    Object.seal(this);
  }

  /** The name of the set that each of the user's own parts was built in, since no watch can be put on those. */
  get ownParts(): WeakMap<object, string> {
    // As a field it would make any two runs differ for newer versions of Node's `assert`.
    return cacheOf(this, newOwnParts);
  }

  /** Tells of each cause once. */
  report(message: string, cause = message): void {
    if (this.reported.has(cause)) return;
    this.reported.add(cause);
    const tell = this.onUnsaved ?? warn;
    tell(message);
  }

  /** A kept group is built again after a load, when everything else has moved on. */
  refuseIfBuilding(used: string): void {
    if (this.building !== null) refuseBorrowing(this.building, used);
  }
}

export function refuseBorrowing(group: string, used: string): never {
  throw new TypeError(
    `keep: the build of ${group} uses ${used}, so no load could make it again: use only the generator that build is given`,
  );
}
