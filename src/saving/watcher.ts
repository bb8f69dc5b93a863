/** What a helper's snapshots call it. Each has a row in the table of runs/kinds.ts. */
export type HelperKind =
  | 'deck'
  | 'pile'
  | 'fair-chance'
  | 'cooldown-picker'
  | 'loot-table'
  | 'dice'
  | 'names'
  | 'sampler'
  | 'reservoir'
  | 'weighted-reservoir'
  | 'event-process'
  | 'saveable';

/** A helper, as far as a {@link Watcher} knows it. */
export interface UsedHelper {
  readonly _kind: HelperKind;
  /** How many saves and restores its run had made at its last use, or -1 if it has been saved or restored since. */
  readonly _lastUse: { at: number };
}

/** What a run puts on each stream that it saves, to learn what happens to it. */
export interface Watcher {
  /** The name of the stream, part or kept group. */
  readonly name: string;
  /** Whether the run has let go of the stream. Every draw is then told, and otherwise only the first after `notifyOnNextDraw`. */
  readonly isReleased: boolean;
  /** Something may be about to change, so the run must read it again. */
  noteAccess(): void;
  /** The stream or its curve is about to change. */
  noteChange(): void;
  /** The stream has been reseeded or restored. */
  noteOrigin(): void;
  /** A helper that has state is about to be used. */
  noteUse(helper: UsedHelper): void;
}
