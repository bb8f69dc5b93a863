// The share of the time that a Markov chain spends in each state, in the long run from state 0.
//
// The states are put in an order that most steps follow, such as that of the longest pity counter. One sweep in that order
// then carries the chain from one step back to the next, and only the few states that such steps lead to are unknown.

import { Budget } from '../../dice/chances';
import { buildList } from '../../../support/lists/list-tools';

export interface Chain {
  /** The steps from state i are those from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[];
  readonly targets: number[];
  readonly chances: number[];
}

/** Up to this many unknown states are solved for directly, which no slow or periodic chain can upset. */
const MAX_SOLVED = 400;

/** The chance of starting over from state 0. It is far too small to show, and makes the solution unique. */
const RESTART = 1e-40;

/** The iteration ends once a sweep moves less than this. */
const SETTLED = 1e-14;

/** A step of a sweep costs this many of a budget's steps. */
const STEP = 2;

class Sweeper {
  /** State 0, and those that a step back leads to. */
  readonly unknowns = [0];
  /** For each step, the place of its target among the unknowns, or -1 if it leads forwards. */
  private readonly backTo: Int32Array;
  /** The visits to each state in the last sweep. */
  readonly visits: Float64Array;

  constructor(
    private readonly chain: Chain,
    private readonly order: number[],
    private readonly budget: Budget,
  ) {
    const { starts, targets } = chain;
    const rank = new Int32Array(order.length);
    order.forEach((state, place) => (rank[state] = place));
    const places = new Map([[0, 0]]);
    this.backTo = new Int32Array(targets.length).fill(-1);
    this.visits = new Float64Array(order.length);
    for (const state of order) {
      for (let step = starts[state]; step < starts[state + 1]; step++) {
        const target = targets[step];
        if (rank[target] > rank[state]) continue;
        if (!places.has(target)) places.set(target, this.unknowns.push(target) - 1);
        this.backTo[step] = places.get(target)!;
      }
    }
  }

  /** Starts from these shares of the unknowns, and gives the shares that the next step back arrives at. */
  sweep(shares: ArrayLike<number>): Float64Array {
    const { visits, backTo, unknowns } = this;
    const { starts, targets, chances } = this.chain;
    const arrivals = new Float64Array(unknowns.length);
    let steps = visits.length;
    visits.fill(0);
    unknowns.forEach((state, place) => (visits[state] = shares[place]));
    for (const state of this.order) {
      const share = visits[state];
      if (share === 0) continue;
      for (let step = starts[state]; step < starts[state + 1]; step++, steps++) {
        if (backTo[step] < 0) visits[targets[step]] += share * chances[step];
        else arrivals[backTo[step]] += share * chances[step];
      }
    }
    this.budget.spend(STEP * steps);
    return arrivals;
  }
}

function allIn(place: number, count: number): Float64Array {
  const shares = new Float64Array(count);
  shares[place] = 1;
  return shares;
}

/** The elimination of Grassmann, Taksar and Heyman (1985). It never subtracts, so it keeps the digits of rare steps. */
function solve(rows: Float64Array[]): Float64Array {
  const leaving = new Float64Array(rows.length);
  for (const row of rows) row[0] += RESTART;
  for (let last = rows.length - 1; last > 0; last--) {
    const eliminated = rows[last];
    for (let j = 0; j < last; j++) leaving[last] += eliminated[j];
    for (let i = 0; i < last; i++) {
      const row = rows[i];
      const through = row[last] / leaving[last];
      if (through > 0) for (let j = 0; j < last; j++) row[j] += through * eliminated[j];
    }
  }
  const shares = allIn(0, rows.length);
  for (let next = 1; next < rows.length; next++) {
    for (let i = 0; i < next; i++) shares[next] += (shares[i] * rows[i][next]) / leaving[next];
  }
  return shares;
}

/** Each sweep keeps a part of the old shares, or a periodic chain would never settle. */
function iterate(sweeper: Sweeper): Float64Array {
  const shares = allIn(0, sweeper.unknowns.length);
  for (let moved = 1; moved > SETTLED;) {
    const arrivals = sweeper.sweep(shares);
    moved = 0;
    for (let i = 0; i < shares.length; i++) {
      moved += Math.abs(arrivals[i] - shares[i]);
      shares[i] = 0.25 * shares[i] + 0.75 * arrivals[i];
    }
  }
  return shares;
}

export function stationaryShares(chain: Chain, order: number[], budget: Budget): Float64Array {
  const sweeper = new Sweeper(chain, order, budget);
  const count = sweeper.unknowns.length;
  const rowOf = (place: number) => sweeper.sweep(allIn(place, count));
  sweeper.sweep(count <= MAX_SOLVED ? solve(buildList(count, rowOf)) : iterate(sweeper));
  const total = sweeper.visits.reduce((sum, visits) => sum + visits);
  return sweeper.visits.map((visits) => visits / total);
}
