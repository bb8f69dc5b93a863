// Odds where the misses of several entries depend on each other. A state is all of their counts, and a roll leads from
// one state to others, which makes a Markov chain.

import { Budget } from '../../dice/chances';
import { missesOf, rateOf, type Slot, type Table } from '../entries';
import { allEntries, type Found } from '../entry-index';
import { hasMemory, isSteadyFrom } from './one-counter';
import { chanceAfter, sharesAfter } from './shares';
import { stationaryShares, type Chain } from './stationary';

export const MAX_STATES = 50_000;

/** What following one outcome of a roll costs, in steps of a budget. */
const OUTCOME = 250;

/** A function of the misses is followed this far at first, and then twice as far until longer runs are negligible. */
const FIRST_HORIZON = 16;
const NEGLIGIBLE = 1e-13;

type State = readonly number[];

/** A roll that is under way. */
interface Branch<T> {
  readonly chance: number;
  readonly state: State;
  readonly hits: readonly Slot<T>[];
}

/** One roll of a table and of all below it, with every count taken as 1. */
export class JointCounters<T> {
  private readonly tracked: Found<T>[];
  /** The place in a state of each entry that has one, by its number. */
  private readonly places: Map<number, number>;
  /** Each count stays at this, once it gets there. */
  private readonly horizons: number[];

  constructor(
    private readonly table: Table<T>,
    private readonly context: unknown,
    private readonly budget: Budget,
    private readonly refuseSize: () => never,
  ) {
    this.tracked = allEntries(table).filter(({ slot }) => hasMemory(slot, context));
    this.places = new Map(this.tracked.map(({ slot }, place) => [slot.number, place]));
    this.horizons = this.tracked.map(() => Infinity);
  }

  /** Tells of each way that the next roll can go. */
  tallyNext(tally: (hits: readonly Slot<T>[], chance: number) => void): void {
    const state = this.tracked.map(({ table, slot }) => missesOf(table, slot));
    for (const { hits, chance } of this.outcomesOf(state)) tally(hits, chance);
  }

  /** The same for a roll in the long run. */
  tallyLongRun(tally: (hits: readonly Slot<T>[], chance: number) => void): void {
    this.tracked.forEach(({ slot: { rate, pity } }, place) => {
      if (typeof rate === 'function') this.horizons[place] = FIRST_HORIZON + (pity < MAX_STATES ? pity : 0);
    });
    for (;;) {
      const { states, chain, hits } = this.explore();
      const shares = stationaryShares(chain, sweepOrder(states), this.budget);
      if (this.widenHorizons(states, shares)) continue;
      shares.forEach((share, state) => {
        for (let step = chain.starts[state]; step < chain.starts[state + 1]; step++) {
          tally(hits[step], share * chain.chances[step]);
        }
      });
      return;
    }
  }

  private explore(): { states: State[]; chain: Chain; hits: (readonly Slot<T>[])[] } {
    const states: State[] = [this.tracked.map(() => 0)];
    const numbers = new Map([[states[0].join(), 0]]);
    const chain: Chain = { starts: [0], targets: [], chances: [] };
    const hits = [];
    for (const from of states) {
      for (const outcome of this.outcomesOf(from)) {
        const key = outcome.state.join();
        if (!numbers.has(key)) numbers.set(key, states.push(outcome.state) - 1);
        chain.targets.push(numbers.get(key)!);
        chain.chances.push(outcome.chance);
        hits.push(outcome.hits);
      }
      chain.starts.push(chain.targets.length);
      if (states.length > MAX_STATES) this.refuseSize();
    }
    return { states, chain, hits };
  }

  /** Whether some count often gets as far as its horizon, although going further would matter. */
  private widenHorizons(states: State[], shares: Float64Array): boolean {
    const tooNear = [...this.tracked.keys()].filter((place) => {
      const { slot } = this.tracked[place];
      const horizon = this.horizons[place];
      const share = states.reduce((sum, state, i) => (state[place] === horizon ? sum + shares[i] : sum), 0);
      if (share < NEGLIGIBLE) return false;
      const awaitsPity = slot.pity < Infinity && rateOf(slot, this.context, horizon) > 0;
      return awaitsPity || !isSteadyFrom(slot, this.context, horizon);
    });
    for (const place of tooNear) this.horizons[place] *= 2;
    return tooNear.length > 0;
  }

  private outcomesOf(state: State): Branch<T>[] {
    return this.roll(this.table, { chance: 1, state, hits: [] });
  }

  private roll({ byWeight, byChance }: Table<T>, from: Branch<T>): Branch<T>[] {
    const shares = sharesAfter(byWeight, this.context, (slot) => this.misses(from.state, slot));
    const missed = this.afterMissing(from.state, byWeight);
    let branches = byWeight.flatMap((slot, place) => this.give(slot, { ...from, state: missed }, shares[place]));
    if (branches.length === 0) branches = [{ ...from, state: missed }];
    for (const slot of byChance) branches = branches.flatMap((branch) => this.tryByChance(slot, branch));
    return branches;
  }

  private tryByChance(slot: Slot<T>, from: Branch<T>): Branch<T>[] {
    const chance = chanceAfter(slot, this.context, this.misses(from.state, slot));
    const miss = { ...from, chance: from.chance * (1 - chance), state: this.afterMissing(from.state, [slot]) };
    return this.give(slot, from, chance).concat(chance < 1 ? [miss] : []);
  }

  private give(slot: Slot<T>, from: Branch<T>, chance: number): Branch<T>[] {
    if (chance === 0) return [];
    this.budget.spend(OUTCOME + 10 * (from.state.length + from.hits.length));
    const state = from.state.slice();
    for (const { number } of [slot, ...slot.resets.map((other) => other.slot)]) {
      if (this.places.has(number)) state[this.places.get(number)!] = 0;
    }
    const hit = { chance: from.chance * chance, state, hits: slot.table ? from.hits : [...from.hits, slot] };
    return slot.table ? this.roll(slot.table, hit) : [hit];
  }

  private misses(state: State, { number }: Slot<T>): number {
    return state[this.places.get(number) ?? -1] ?? 0;
  }

  private afterMissing(from: State, slots: Slot<T>[]): State {
    this.budget.spend(20 * slots.length + from.length);
    const state = from.slice();
    for (const { number } of slots) {
      const place = this.places.get(number);
      if (place !== undefined) state[place] = Math.min(state[place] + 1, this.horizons[place]);
    }
    return state;
  }
}

/** By the count that goes highest, which few steps take back. */
function sweepOrder(states: State[]): number[] {
  const highest = states[0].map((_, place) => states.reduce((most, state) => Math.max(most, state[place]), 0));
  const longest = highest.reduce((best, most, place) => (most > highest[best] ? place : best), 0);
  return [...states.keys()].sort((a, b) => states[a][longest] - states[b][longest] || a - b);
}
