// The pity counters of one loot table, in O(log n) time a draw.

export class PityCounters {
  private draws = 0;
  /** The value of `draws` when each entry was last picked. Its misses are the draws since. */
  private lastPicked: number[];
  /** A knockout tree: node i holds whichever of nodes 2i and 2i + 1 falls due first. Empty if no entry has pity. */
  private readonly soonest: number[];

  /** @param pities Infinity for an entry that has none. */
  constructor(private readonly pities: readonly number[]) {
    this.lastPicked = pities.map(() => 0);
    this.soonest = pities.some(Number.isFinite) ? [...pities.keys(), ...pities.keys()] : [];
    this.rank();
  }

  misses(place: number): number {
    return this.draws - this.lastPicked[place];
  }

  /** The entry that has been due the longest, and of those the first listed. -1 if none is due. */
  due(): number {
    const place = this.soonest[1];
    return place !== undefined && this.misses(place) + 1 >= this.pities[place] ? place : -1;
  }

  /** Counts a draw that picked this entry, or -1 for none, and so missed the others. */
  record(place: number): void {
    this.draws++;
    this.setMisses(place, 0);
  }

  /** Undoes the last `record`, given the entry's misses before it. */
  takeBack(place: number, misses: number): void {
    this.draws--;
    this.setMisses(place, misses);
  }

  restore(misses: readonly number[]): void {
    this.draws = 0;
    this.lastPicked = misses.map((count) => -count);
    this.rank();
  }

  setMisses(place: number, misses: number): void {
    if (place < 0) return;
    this.lastPicked[place] = this.draws - misses;
    if (this.pities[place] === Infinity) return;
    for (let node = (this.pities.length + place) >> 1; node > 0; node >>= 1) this.compare(node);
  }

  private rank(): void {
    for (let node = this.soonest.length / 2 - 1; node > 0; node--) this.compare(node);
  }

  private compare(node: number): void {
    const { soonest, lastPicked, pities } = this;
    const a = soonest[2 * node];
    const b = soonest[2 * node + 1];
    const dueA = lastPicked[a] + pities[a];
    const dueB = lastPicked[b] + pities[b];
    soonest[node] = dueA < dueB || (dueA === dueB && a < b) ? a : b;
  }
}
