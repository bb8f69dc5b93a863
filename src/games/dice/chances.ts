// Arithmetic on tables of chances, within a budget of work.

import { operate } from './arithmetic';
import type { Operator } from './expression';

/** The chance of each total. */
export type Chances = Map<number, number>;

/** What one look-up in a table costs, in steps of a plain multiplication and addition. */
export const LOOK_UP = 25;

/** What a total that may be a fraction costs to work out, to look up and to sort. */
const FRACTION = 6 * LOOK_UP;

/** Work is paid for before it is done, so that too much is refused without a wait. */
export class Budget {
  constructor(
    private steps: number,
    private readonly refuse: () => never,
  ) {}

  spend(steps: number): void {
    this.expect(steps);
    this.steps -= steps;
  }

  /** Refuses now what would be refused later anyway. */
  expect(steps: number): void {
    if (!(steps <= this.steps)) this.refuse();
  }
}

export const certain = (total: number): Chances => new Map([[total, 1]]);

export const massOf = (chances: Chances) => [...chances.values()].reduce((sum, chance) => sum + chance, 0);

/** The keys are spread first, since Hermes makes an empty typed array from an iterator. */
export const ascendingTotals = (chances: Chances) => Array.from(new Float64Array([...chances.keys()]).sort());

/** Adds each chance, times a weight, to that of what its total turns into. */
export function addInto(
  sum: Chances,
  chances: Chances,
  weight: number,
  turn: (total: number) => number,
  budget: Budget,
): Chances {
  budget.spend(LOOK_UP * chances.size);
  chances.forEach((chance, total) => {
    const turned = turn(total);
    sum.set(turned, (sum.get(turned) ?? 0) + weight * chance);
  });
  return sum;
}

export function mapped(chances: Chances, turn: (total: number) => number, budget: Budget): Chances {
  return addInto(new Map(), chances, 1, turn, budget);
}

/** Whole totals with few gaps, as an array from the least. */
function asRow(chances: Chances): { start: number; row: Float64Array } | null {
  let [start, end] = [Infinity, -Infinity];
  for (const total of chances.keys()) {
    if (!Number.isInteger(total)) return null;
    [start, end] = [Math.min(start, total), Math.max(end, total)];
  }
  if (!(end >= start && end - start < 4 * chances.size)) return null;
  const row = new Float64Array(end - start + 1);
  chances.forEach((chance, total) => (row[total - start] = chance));
  return { start, row };
}

function convolved(a: Float64Array, b: Float64Array, start: number, budget: Budget): Chances {
  budget.spend(a.length * b.length + LOOK_UP * (a.length + b.length));
  const row = new Float64Array(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) {
    // Products below the smallest normal double are very slow, and of no account.
    const chance = a[i];
    const least = 1e-300 / chance;
    for (let j = 0; j < b.length; j++) if (b[j] > least) row[i + j] += chance * b[j];
  }
  const sum: Chances = new Map();
  row.forEach((chance, i) => chance > 0 && sum.set(start + i, chance));
  return sum;
}

const hasFractions = (chances: Chances) => [...chances.keys()].some((total) => !Number.isInteger(total));

/** The chances of an operation on two independent totals. */
export function combined(operator: Operator, a: Chances, b: Chances, budget: Budget): Chances {
  if (operator === '-')
    return combined(
      '+',
      a,
      mapped(b, (total) => 0 - total, budget),
      budget,
    );
  const [x, y] = operator === '+' ? [asRow(a), asRow(b)] : [];
  if (x && y) return convolved(x.row, y.row, x.start + y.start, budget);
  // On top of what `addInto` will charge.
  const makesFractions = operator === '/' || hasFractions(a) || hasFractions(b);
  budget.spend((makesFractions ? FRACTION : LOOK_UP) * a.size * b.size);
  const result: Chances = new Map();
  b.forEach((chance, right) => addInto(result, a, chance, (left) => operate(operator, left, right), budget));
  return result;
}

/** The chances of the sum of n independent totals, by doubling. */
export function timesOver(chances: Chances, n: number, budget: Budget): Chances {
  if (n <= 1) return n ? chances : certain(0);
  // For fairly flat chances, half of them have at least this many totals that are likely enough for a double.
  const width = Math.min(n >> 1, 10 * Math.sqrt(n)) * (chances.size - 1);
  if ([...chances.values()].every((chance) => chance > 0.1 / chances.size)) budget.expect(width * width);
  const half = timesOver(chances, n >> 1, budget);
  const even = combined('+', half, half, budget);
  return n & 1 ? combined('+', even, chances, budget) : even;
}
