// The chance that one whole drop holds an item, and its mean count, with pity aside.
//
// For one item at a time, each entry gets a function from how often it comes in the drop to the chance that it gives the
// item. That is more than one number because a unique table below it remembers its earlier rolls.
//
// The mean comes from the same sums: if each single item counted with a tiny chance, the chance that any did would be
// that chance times the mean.

import { refuseValue } from '../../../support/checks/errors';
import { Budget, timesOver, type Chances } from '../../dice/chances';
import { chancesOf, meanOf } from '../../dice/odds';
import { binomialChance } from '../../dice/selection-odds';
import { frozenExpm1, frozenLog1p } from '../../../support/frozen-math/near-one';
import { buildList } from '../../../support/lists/list-tools';
import { TWO_53 } from '../../../support/math/binary';
import { sum } from '../../../support/math/sum';
import type { Count } from '../counts';
import { allSlots, rateOf, type Slot, type Table } from '../entries';
import type { DropOdds } from '../entry-types';
import { entriesByItem } from '../equal-items';
import { either, freshShares } from './shares';
import { chanceWithoutRepeats } from './without-repeats';

/** A power of two, so that dividing by it is exact. */
const TINY = 1 / (TWO_53 * TWO_53);

/** About half a second. */
const MAX_STEPS = 300_000_000;

/** What a term with a logarithm and an exponential costs, in steps of a budget. */
const TERM = 100;

/** The chance of getting the item from so many hits, rolls or drops. */
type Giving = (times: number) => number;

/** Of independent tries. */
const repeated =
  (chance: number): Giving =>
  (times) =>
    times <= 1 ? times * chance : -frozenExpm1(times * frozenLog1p(-Math.min(chance, 1)));

function remembered<T>(work: (n: number) => T): (n: number) => T {
  const results = new Map<number, T>();
  return (n) => {
    if (!results.has(n)) results.set(n, work(n));
    return results.get(n)!;
  };
}

class DropOddsWork<T> {
  private readonly slots: Slot<T>[];
  private readonly budget = new Budget(MAX_STEPS, () =>
    refuseValue(
      'lootTable.dropOdds',
      'the table',
      'one whose rolls, counts and unique tables take about half a second to follow',
      'entries',
    ),
  );
  /** The entries that have a unique table somewhere below them. */
  private readonly remembering = new Set<Slot<T>>();
  private readonly shares = new Map<Table<T>, number[]>();
  private readonly counts = new Map<Count, Chances>();
  /** The results for unique tables, which are the same for entries of equal weight. */
  private readonly races = new Map<string, number>();
  /** For the item in hand: by the number of each table's entry, or -1 for the root, its entries that lead to the item. */
  private leads = new Map<number, Set<Slot<T>>>();
  private isForMean = false;

  constructor(
    private readonly root: Table<T>,
    private readonly rolls: Count,
    private readonly context: unknown,
  ) {
    this.slots = allSlots(root);
    for (const slot of this.slots) {
      if (slot.table?.isUnique) for (const each of this.pathTo(slot)) this.remembering.add(each);
    }
  }

  of(item: T, entries: Slot<T>[]): DropOdds<T> {
    this.leads = new Map();
    for (const slot of entries.flatMap((entry) => this.pathTo(entry))) {
      this.leads.set(slot.parent, (this.leads.get(slot.parent) ?? new Set<Slot<T>>()).add(slot));
    }
    const [chance, mean] = [false, true].map((isForMean) => {
      this.isForMean = isForMean;
      const { byRolls, byDrops } = this.ofTable(this.root, -1);
      return either(this.average(this.chancesOf(this.rolls), byRolls), byDrops(1));
    });
    return { item: item as NonNullable<T>, chance: Math.min(chance, 1), mean: mean / TINY };
  }

  private pathTo(slot: Slot<T>): Slot<T>[] {
    return slot.parent < 0 ? [slot] : [slot, ...this.pathTo(this.slots[slot.parent])];
  }

  private ofEntry(slot: Slot<T>): Giving {
    if (!slot.table) return repeated(this.isForMean ? TINY * this.meanOf(slot.count) : this.chanceOfAny(slot.count));
    const { byRolls, byDrops } = this.ofTable(slot.table, slot.number);
    const counts = this.chancesOf(slot.count);
    if (!this.remembering.has(slot))
      return repeated(this.average(counts, (rolls) => rolls && either(byRolls(rolls), byDrops(1))));
    // A hit with a count of 0 is no drop of the table.
    const dropChance = this.chanceOfAny(slot.count);
    const positive = new Map(
      [...counts].filter(([rolls]) => rolls > 0).map(([rolls, chance]) => [rolls, chance / dropChance]),
    );
    const afterDrops = remembered((drops) =>
      this.average(timesOver(positive, drops, this.budget), (rolls) => either(byRolls(rolls), byDrops(drops))),
    );
    return remembered((hits) => this.binomially(hits, dropChance, afterDrops));
  }

  private ofTable(table: Table<T>, number: number): { byRolls: Giving; byDrops: Giving } {
    const leads = [...this.leads.get(number)!];
    const byWeight = leads.filter(({ isByChance }) => !isByChance);
    const byChance = leads.filter(({ isByChance }) => isByChance).map((slot) => this.ofChanceEntry(table, slot));
    return {
      byRolls: table.isUnique ? this.withoutRepeats(table, byWeight) : this.withRepeats(table, byWeight),
      byDrops: remembered((drops) => byChance.reduce((chance, giving) => either(chance, giving(drops)), 0)),
    };
  }

  private ofChanceEntry({ isUnique }: Table<T>, slot: Slot<T>): Giving {
    const chance = rateOf(slot, this.context, 0);
    const giving = this.ofEntry(slot);
    if (isUnique) return (drops) => repeated(chance)(drops) * giving(1);
    if (!this.remembering.has(slot)) return repeated(chance * giving(1));
    return (drops) => this.binomially(drops, chance, giving);
  }

  /** Each entry that remembers takes a binomial number of the rolls, and leaves the rest to those before it. */
  private withRepeats(table: Table<T>, leads: Slot<T>[]): Giving {
    const shares = this.sharesOf(table);
    const remembering = leads.filter((slot) => this.remembering.has(slot));
    const plain = leads.filter((slot) => !this.remembering.has(slot));
    // Each nests a call, so their number is bounded too.
    this.budget.expect(10 * TERM * remembering.length * remembering.length);
    let covered = Math.max(0, 1 - sum(remembering.map(({ place }) => shares[place])));
    const inOneRoll = sum(plain.map((slot) => shares[slot.place] * this.ofEntry(slot)(1)));
    let giving = repeated(covered && inOneRoll / covered);
    for (const slot of remembering) {
      const before = giving;
      const own = this.ofEntry(slot);
      covered += shares[slot.place];
      const share = covered && shares[slot.place] / covered;
      giving = remembered((rolls) => this.binomially(rolls, share, (hits) => either(own(hits), before(rolls - hits))));
    }
    return giving;
  }

  private withoutRepeats(table: Table<T>, leads: Slot<T>[]): Giving {
    const shares = this.sharesOf(table);
    const giving = new Map(leads.map((slot) => [slot.place, this.ofEntry(slot)(1)]));
    // For a lone entry, the result is in proportion to what it gives.
    const scale = giving.size === 1 ? [...giving.values()][0] : 1;
    if (giving.size === 1) giving.set(leads[0].place, 1);
    const signature = `${table.path} ${Array.from(giving, ([place, chance]) => `${shares[place]} ${chance}`).join()}`;
    return (allRolls) => {
      const rolls = Math.min(allRolls, shares.length);
      const key = `${rolls} ${signature}`;
      if (!this.races.has(key)) this.races.set(key, chanceWithoutRepeats(shares, giving, rolls, this.budget));
      return scale * this.races.get(key)!;
    };
  }

  private sharesOf(table: Table<T>): number[] {
    if (!this.shares.has(table)) this.shares.set(table, freshShares(table, this.context));
    return this.shares.get(table)!;
  }

  private average(chances: Chances, giving: Giving): number {
    this.budget.spend(TERM * chances.size);
    let total = 0;
    for (const [times, chance] of chances) total += chance * giving(times);
    return total;
  }

  private binomially(tries: number, chance: number, giving: Giving): number {
    if (chance === 0 || chance >= 1) return giving(chance === 0 ? 0 : tries);
    this.budget.spend(3 * TERM * (tries + 1));
    let total = 0;
    for (let hits = 0; hits <= tries; hits++) total += binomialChance(tries, hits, chance) * giving(hits);
    return total;
  }

  private chancesOf(count: Count): Chances {
    if (!this.counts.has(count)) {
      const { min, max, dice } = count;
      if (!dice) this.budget.spend(TERM * (max - min + 1));
      const evenly = () => new Map(buildList(max - min + 1, (i): [number, number] => [min + i, 1 / (max - min + 1)]));
      this.counts.set(count, dice ? chancesOf(dice.expression, this.budget) : evenly());
    }
    return this.counts.get(count)!;
  }

  private chanceOfAny(count: Count): number {
    if (count.min > 0) return 1;
    return count.dice ? this.average(this.chancesOf(count), (n) => Number(n > 0)) : count.max / (count.max + 1);
  }

  private meanOf({ min, max, dice }: Count): number {
    return dice ? meanOf(dice.expression, this.budget) : (min + max) / 2;
  }
}

export function dropOdds<T>(root: Table<T>, rolls: Count, context: unknown): DropOdds<T>[] {
  const work = new DropOddsWork(root, rolls, context);
  const entries = [...entriesByItem(root)].filter(([item]) => item !== null && item !== undefined);
  return entries.map(([item, slots]) => work.of(item, slots));
}
