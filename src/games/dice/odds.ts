// The chance of each total of a notation, computed from the chances of its terms.

import { buildList } from '../../support/lists/list-tools';
import { sum } from '../../support/math/sum';
import { FUNCTIONS, operate } from './arithmetic';
import {
  Budget,
  LOOK_UP,
  addInto,
  ascendingTotals,
  certain,
  combined,
  mapped,
  massOf,
  timesOver,
  type Chances,
} from './chances';
import {
  chanceOf,
  clamped,
  isIn,
  isPlain,
  scoreOf,
  widthOf,
  type Expression,
  type Pool,
  type RolledSides,
  type Selection,
} from './expression';
import { binomialChance, selectedChances, type Handful } from './selection-odds';

/** Explosions are followed until less than this chance is left. */
const NEGLIGIBLE = 1e-16;

/** The work that a parser may spend to see whether a divisor can be 0. */
const MAX_STEPS_IN_PARSING = 500_000;

/** A die's faces after rerolls, split into those that end it and those that explode. */
function facesOf(pool: Pool, budget: Budget): [ending: Chances, going: Chances] {
  budget.spend(8 * LOOK_UP * widthOf(pool.faces));
  const split: [Chances, Chances] = [new Map<number, number>(), new Map<number, number>()];
  for (let face = pool.faces.low; face <= pool.faces.high; face++) {
    const chance = chanceOf(pool, { low: face, high: face });
    if (chance > 0) split[Number(!!pool.explosion && isIn(pool.explosion.faces, face))].set(face, chance);
  }
  return split;
}

const same = (value: number) => value;

/** The sum of `worth` over a die and all that it sets off. */
function chainChances(pool: Pool, worth: (value: number) => number, budget: Budget): Chances {
  const penalty = Number(pool.explosion?.penetrates ?? 0);
  const faces = facesOf(pool, budget);
  const [result, first] = faces.map((each) => mapped(each, worth, budget));
  if (first.size === 0) return result;
  const [last, middle] = faces.map((each) => mapped(each, (face) => worth(face - penalty), budget));
  for (let going = first; massOf(going) > NEGLIGIBLE; going = combined('+', going, middle, budget)) {
    addInto(result, combined('+', going, last, budget), 1, same, budget);
  }
  return result;
}

function plainChances({ faces }: Pool, budget: Budget): Chances {
  const sides = widthOf(faces);
  budget.spend(2 * LOOK_UP * sides);
  const chances: Chances = new Map();
  for (let face = faces.low; face <= faces.high; face++) chances.set(face, 1 / sides);
  return chances;
}

/** What one die adds, with all that it sets off, if none are dropped. */
function dieChances(pool: Pool, budget: Budget): Chances {
  if (isPlain(pool)) return plainChances(pool, budget);
  const score = (value: number) => scoreOf(pool, clamped(pool, value));
  return pool.explosion?.compounds
    ? mapped(chainChances(pool, same, budget), score, budget)
    : chainChances(pool, score, budget);
}

/** The chance of each number of further explosions among n dice. It goes on to `least`, however unlikely that is. */
function explosionCounts(n: number, p: number, least: number, budget: Budget): number[] {
  const chances = [];
  for (let count = 0; n > 0; count++) {
    budget.spend(4 * LOOK_UP);
    const chance = binomialChance(n + count - 1, count, p) * (1 - p);
    if (count > least && count * (1 - p) > n * p && chance < NEGLIGIBLE) return chances;
    chances.push(chance);
  }
  return [1];
}

/** Dice that explode apart are of several kinds, and how many there are of each is random. */
function selectedPool(pool: Pool, selection: Selection, counts: Chances, budget: Budget): Chances {
  const { explosion } = pool;
  const valuesOf = (faces: Chances, penalty = 0) => mapped(faces, (face) => clamped(pool, face - penalty), budget);
  const choose = (kinds: Chances[], handfulsOf: (n: number) => Handful[]) => {
    const handfuls = [...counts].flatMap(([n, weight]) =>
      handfulsOf(n).map(({ counts, chance }) => ({ counts, chance: chance * weight })),
    );
    return selectedChances(kinds, handfuls, selection, (value) => scoreOf(pool, value), budget);
  };
  const p = explosion ? chanceOf(pool, explosion.faces) : 0;
  if (!explosion || explosion.compounds || p === 0) {
    return choose([valuesOf(chainChances(pool, same, budget))], (n) => [{ counts: [n], chance: 1 }]);
  }
  const [ending, going] = facesOf(pool, budget);
  const further = (n: number) => explosionCounts(n, p, selection.count, budget);
  if (!explosion.penetrates) {
    return choose([valuesOf(ending), valuesOf(going)], (n) =>
      further(n).map((chance, more) => ({ counts: [n, more], chance })),
    );
  }
  return choose([valuesOf(ending), valuesOf(going), valuesOf(ending, 1), valuesOf(going, 1)], (n) =>
    buildList(n + 1, (set) =>
      further(set).map((chance, more) => ({
        counts: [n - set, set, set, more],
        chance: chance * binomialChance(n, set, p),
      })),
    ).flat(),
  );
}

function poolChances(pool: Pool, budget: Budget): Chances {
  const counts = chancesOf(pool.count, budget);
  if (pool.selection) return selectedPool(pool, pool.selection, counts, budget);
  const die = dieChances(pool, budget);
  if (counts.size === 1 && counts.has(1) && isPlain(pool)) return die;
  const result: Chances = new Map();
  let total = certain(0);
  let rolled = 0;
  for (const count of ascendingTotals(counts)) {
    total = combined('+', total, timesOver(die, count - rolled, budget), budget);
    rolled = count;
    addInto(result, total, counts.get(count)!, same, budget);
  }
  return result;
}

function rolledSidesChances({ sides, pools }: RolledSides, budget: Budget): Chances {
  const result: Chances = new Map();
  for (const [value, chance] of chancesOf(sides, budget)) {
    addInto(result, poolChances(pools.get(value)!, budget), chance, same, budget);
  }
  return result;
}

export function chancesOf(term: Expression, budget: Budget): Chances {
  if (term.type === 'number') return certain(term.value);
  if (term.type === 'pool') return poolChances(term, budget);
  if (term.type === 'rolled sides') return rolledSidesChances(term, budget);
  if (term.type === 'function') return mapped(chancesOf(term.operand, budget), FUNCTIONS[term.name], budget);
  if (term.type === 'operation')
    return combined(term.operator, chancesOf(term.left, budget), chancesOf(term.right, budget), budget);
  const members = term.members.map((member) => chancesOf(member, budget));
  if (!term.selection) return members.reduce((a, b) => combined('+', a, b, budget));
  return selectedChances(members, [{ counts: members.map(() => 1), chance: 1 }], term.selection, same, budget);
}

function meanOfChances(chances: Chances): number {
  return [...chances].reduce((sum, [total, chance]) => sum + total * chance, 0) / massOf(chances);
}

/** Sums and products of independent terms need only their means, so this works where the chances are too much work. */
export function meanOf(term: Expression, budget: Budget): number {
  if (term.type === 'operation') {
    const { operator, left, right } = term;
    const isLinear =
      operator === '/' ? right.bounds.min === right.bounds.max : operator !== 'min' && operator !== 'max';
    if (isLinear) return operate(operator, meanOf(left, budget), meanOf(right, budget));
  }
  if (term.type === 'rolled sides') {
    const means = [...chancesOf(term.sides, budget)].map(
      ([value, chance]) => chance * meanOf(term.pools.get(value)!, budget),
    );
    return sum(means);
  }
  if (term.type !== 'pool' || term.selection) return meanOfChances(chancesOf(term, budget));
  const { low, high } = term.faces;
  return meanOf(term.count, budget) * (isPlain(term) ? (low + high) / 2 : meanOfChances(dieChances(term, budget)));
}

function ifEasy<T>(work: (budget: Budget) => T): T | null {
  const refuse = () => {
    throw new RangeError();
  };
  try {
    return work(new Budget(MAX_STEPS_IN_PARSING, refuse));
  } catch {
    return null;
  }
}

/** Every total in ascending order, or null if finding them is much work. */
export const totalsIfFew = (term: Expression) => ifEasy((budget) => ascendingTotals(chancesOf(term, budget)));

export const meanIfEasy = (term: Expression) => ifEasy((budget) => meanOf(term, budget));
