// Which kept groups or named streams a rollback has undone, so that the run may forget them.
//
// A snapshot lacks what was made after it, but also what was still at its start, which the game may well be holding. So
// only one that no save has left out is surely younger than a snapshot that lacks it.

/** Beside the most that one rollback ever undid, so that no rollback forgets what it has just rolled back. */
const SPARE = 256;

export class UndoneNames {
  /** Until then the run's snapshots come from elsewhere, and may be newer than anything that it has made. */
  hasSaved = false;
  /** Those that no save has left out since they were made. */
  private readonly young = new Set<string>();
  /** The longest undone come first. */
  private readonly undone = new Set<string>();
  private largestRollback = 0;

  noteMade(name: string): void {
    this.young.add(name);
  }

  noteUsed(name: string): void {
    if (this.undone.delete(name)) this.young.add(name);
  }

  noteReleased(name: string): void {
    this.young.delete(name);
    this.undone.delete(name);
  }

  noteLeftOut(isLeftOut: (name: string) => boolean): void {
    for (const name of this.young) if (isLeftOut(name)) this.young.delete(name);
  }

  /** Gives the names to forget. */
  noteRestore(isRolledBack: (name: string) => boolean): string[] {
    const { young, undone } = this;
    const countBefore = undone.size;
    for (const name of young) {
      if (!isRolledBack(name)) continue;
      young.delete(name);
      undone.add(name);
    }
    this.largestRollback = Math.max(this.largestRollback, undone.size - countBefore);
    const forgotten = [];
    for (const name of undone) {
      if (undone.size <= this.largestRollback + SPARE) break;
      undone.delete(name);
      forgotten.push(name);
    }
    return forgotten;
  }
}
