// The chances of a total after keeping or dropping.
//
// Values are gone through from the first to be kept to the last. Of the dice that are still unplaced, a binomial number
// show the value at hand. A state is how many dice are unplaced and how many are still to be kept, with the chances of
// the total so far. That takes polynomial time, where listing all rolls takes exponential.

import { logFactorial } from '../../support/frozen-math/factorial';
import { frozenLog1p } from '../../support/frozen-math/near-one';
import { exp } from '../../support/math/exp';
import { log } from '../../support/math/log';
import { sum } from '../../support/math/sum';
import { operate } from './arithmetic';
import { LOOK_UP, addInto, certain, type Budget, type Chances } from './chances';
import { keptOf, type Selection } from './expression';

/** How many dice there are of each kind, and the chance of that. */
export interface Handful {
  readonly counts: number[];
  readonly chance: number;
}

interface State {
  readonly counts: number[];
  readonly wanted: number;
  readonly totals: Chances;
}

/** Places the dice of one kind that show one value. */
interface Pass {
  readonly kind: number;
  readonly value: number;
  /** The chance that a die which is still unplaced shows it. */
  readonly share: number;
}

export function binomialChance(n: number, k: number, p: number): number {
  return exp(
    logFactorial(n) - logFactorial(k) - logFactorial(n - k) + (k && k * log(p)) + (n - k && (n - k) * frozenLog1p(-p)),
  );
}

/** For each value of a kind of die: the chance that a die shows it, given that it shows none that comes before. */
function sharesOf(kind: Chances, values: number[]): Map<number, number> {
  let rest = 0;
  const own = values.filter((value) => kind.get(value)).reverse();
  return new Map(own.map((value) => [value, kind.get(value)! / (rest += kind.get(value)!)]));
}

function passesOver(kinds: Chances[], selection: Selection, budget: Budget): Pass[] {
  // Dropping the highest is keeping the lowest.
  const direction = selection.highest === selection.keeps ? -1 : 1;
  const values = [...new Set(kinds.flatMap((kind) => [...kind.keys()]))].sort((a, b) => direction * (a - b));
  budget.spend(LOOK_UP * values.length * kinds.length);
  const shares = kinds.map((kind) => sharesOf(kind, values));
  return values.flatMap((value) =>
    shares.flatMap((ofKind, kind) => (ofKind.has(value) ? [{ kind, value, share: ofKind.get(value)! }] : [])),
  );
}

/** How many passes of each kind are to come, up to the first that places all the dice of a kind. */
function countPasses(passes: Pass[], start: number, kinds: number): number[] {
  const counts = new Array<number>(kinds).fill(0);
  for (let i = start; i < passes.length && passes[i].share !== 1; i++) counts[passes[i].kind]++;
  return counts;
}

/** A pass that may leave dice unplaced keeps every state and total, so each later one costs at least as much. */
function leastWorkOfPass(states: Iterable<State>, kind: number): number {
  let work = 0;
  for (const { counts, wanted, totals } of states) {
    const outcomes = Math.min(counts[kind], wanted) + 1;
    work += outcomes * LOOK_UP * (4 + totals.size);
  }
  return work;
}

export function selectedChances(
  kinds: Chances[],
  handfuls: Handful[],
  selection: Selection,
  score: (value: number) => number,
  budget: Budget,
): Chances {
  const result: Chances = new Map();
  let states = new Map<string, State>();
  const add = (counts: number[], wanted: number, totals: Chances, chance: number, gain: number) => {
    budget.spend(4 * LOOK_UP + counts.length);
    const key = `${wanted} ${counts.join()}`;
    if (wanted > 0 && !states.has(key)) states.set(key, { counts, wanted, totals: new Map() });
    addInto(
      wanted > 0 ? states.get(key)!.totals : result,
      totals,
      chance,
      (total) => operate('+', total, gain),
      budget,
    );
  };

  const place = ({ counts, wanted, totals }: State, kind: number, share: number, gain: number) => {
    const n = counts[kind];
    budget.spend(LOOK_UP * n);
    let enough = 0;
    for (let k = share === 1 ? n : 0; k <= n; k++) {
      const chance = binomialChance(n, k, share);
      if (k >= wanted) enough += chance;
      else
        add(
          counts.map((count, i) => (i === kind ? n - k : count)),
          wanted - k,
          totals,
          chance,
          k * gain,
        );
    }
    if (n >= wanted) add(counts, 0, totals, enough, wanted * gain);
  };

  const passes = passesOver(kinds, selection, budget);
  const withKeptDice = handfuls.filter(({ counts }) => keptOf(sum(counts), selection) > 0);
  // Each of these becomes a state, which every pass goes through.
  budget.expect(sum(countPasses(passes, 0, kinds.length)) * withKeptDice.length * 5 * LOOK_UP);
  for (const { counts, chance } of handfuls) {
    add(counts, keptOf(sum(counts), selection), certain(0), chance, 0);
  }
  let ahead: number[] = [];
  passes.forEach(({ kind, share, value }, i) => {
    if (i === 0 || passes[i - 1].share === 1) ahead = countPasses(passes, i, kinds.length);
    const before = states;
    budget.expect(ahead[kind]-- * leastWorkOfPass(before.values(), kind));
    states = new Map();
    for (const state of before.values()) place(state, kind, share, score(value));
  });
  return result;
}
