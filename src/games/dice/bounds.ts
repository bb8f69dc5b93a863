// The least and greatest value of a term, from those of its operands. Every die is rolled once, so these are exact
// except where they say that they are loose.

import { FUNCTIONS, operate, select } from './arithmetic';
import {
  chanceOf,
  clamped,
  isIn,
  isPlain,
  keptOf,
  scoreOf,
  type Bounds,
  type Expression,
  type FunctionName,
  type Operator,
  type Pool,
  type Selection,
  type Span,
  type Term,
} from './expression';
import { totalsIfFew } from './odds';

interface Ends {
  min: number;
  max: number;
}

/** Stands in for a divisor that has no end: large, but not so large that a sum would lose the quotient. */
const VAST = 1e12;

const withinOf = (bounds: Bounds): Ends => bounds.within ?? bounds;

const endsOf = (values: number[]): Ends => ({ min: Math.min(...values), max: Math.max(...values) });

/** Where an infinity meets 0 or another infinity, the other corners hold the extremes. */
function cornersOf(operator: Operator, a: Ends, others: number[]): Ends {
  let min = Infinity;
  let max = -Infinity;
  for (const other of others) {
    const low = operate(operator, a.min, other) || 0;
    const high = operate(operator, a.max, other) || 0;
    min = Math.min(min, low, high);
    max = Math.max(max, low, high);
  }
  return { min, max };
}

/** The values within `span` at which some modifier changes its effect. The extremes of any score are among them. */
function turningPoints(pool: Pool, span: Span): number[] {
  const spans = [
    span,
    { low: pool.least, high: pool.most },
    pool.reroll?.faces,
    pool.explosion?.faces,
    pool.successes,
    pool.failures,
  ];
  const edges = spans.flatMap((each) => (each ? [each.low, each.high] : []));
  return edges.flatMap((edge) => [edge - 1, edge, edge + 1, edge + 2]).filter((value) => isIn(span, value));
}

/** The scores of one die, and of one die together with all that it sets off. If those are dice of their own, also of any of them. */
function scoresOf(pool: Pool): { die: Ends; chain: Ends; anyKept?: Ends } {
  if (isPlain(pool)) {
    const die = { min: pool.faces.low, max: pool.faces.high };
    return { die, chain: die };
  }
  const { explosion } = pool;
  const scores = (values: number[], penalty = 0) =>
    endsOf(values.map((value) => scoreOf(pool, clamped(pool, value - penalty))));
  const faces = turningPoints(pool, pool.faces).filter((face) => chanceOf(pool, { low: face, high: face }) > 0);
  const going = faces.filter((face) => explosion && isIn(explosion.faces, face));
  const ending = faces.filter((face) => !going.includes(face));
  if (!explosion || going.length === 0) return { die: scores(faces), chain: scores(faces) };
  const penalty = Number(explosion.penetrates);
  if (explosion.compounds) {
    const high = Math.max(...going) > penalty ? Infinity : Math.max(...ending);
    const die = scores(turningPoints(pool, { low: Math.min(...ending), high }));
    return { die, chain: die };
  }
  const [alone, first, middle, last] = [scores(ending), scores(going), scores(going, penalty), scores(ending, penalty)];
  return {
    die: endsOf([alone, first, middle, last].flatMap(({ min, max }) => [min, max])),
    chain: {
      min: middle.min < 0 ? -Infinity : Math.min(alone.min, first.min + last.min),
      max: middle.max > 0 ? Infinity : Math.max(alone.max, first.max + last.max),
    },
    anyKept: {
      min: middle.min < 0 ? -Infinity : Math.min(0, alone.min, Math.min(0, first.min) + Math.min(0, last.min)),
      max: middle.max > 0 ? Infinity : Math.max(0, alone.max, Math.max(0, first.max) + Math.max(0, last.max)),
    },
  };
}

function poolBounds(pool: Pool): Bounds {
  const {
    explosion,
    selection,
    count: { bounds: count },
  } = pool;
  const { die, chain, anyKept } = scoresOf(pool);
  const explodesApart = anyKept !== undefined;
  const mostDice = explodesApart && count.max > 0 ? Infinity : count.max;
  const ends = selection
    ? cornersOf('*', die, [keptOf(count.min, selection), keptOf(mostDice, selection)])
    : cornersOf('*', chain, [count.min, count.max]);
  if (selection && anyKept) {
    // However many dice the explosions add, they may all count for nothing.
    const limits = cornersOf('*', anyKept, [count.max]);
    if (ends.min === -Infinity) ends.min = limits.min;
    if (ends.max === Infinity) ends.max = limits.max;
  }
  const isLoose = count.isLoose || (explodesApart && !!selection) || (!!explosion?.compounds && !!pool.successes);
  const largest = Math.max(pool.faces.high, pool.least, -pool.most);
  return {
    min: ends.min,
    max: ends.max,
    isLoose,
    isWhole: true,
    size: count.max * largest * ((explosion?.mostInARow ?? 0) + 1),
  };
}

function groupBounds(members: Bounds[], selection: Selection | null): Bounds {
  const total = (values: number[]) => {
    const isKept = selection && select(values, selection);
    return values.reduce((sum, value, i) => (isKept && !isKept[i] ? sum : operate('+', sum, value)), 0);
  };
  return {
    min: total(members.map(({ min }) => min)),
    max: total(members.map(({ max }) => max)),
    within: members.some(({ within }) => within)
      ? { min: total(members.map((each) => withinOf(each).min)), max: total(members.map((each) => withinOf(each).max)) }
      : undefined,
    isLoose: members.some(({ isLoose }) => isLoose),
    isWhole: members.every(({ isWhole }) => isWhole),
    size: members.reduce((sum, { size }) => sum + size, 0),
  };
}

/** The values of a divisor that make a quotient extreme, or null if it could be 0. */
export function extremeDivisors(divisor: Expression): number[] | null {
  const { min, max } = divisor.bounds;
  if (min > 0 || max < 0) return [min, max];
  const values = max - min < Infinity ? totalsIfFew(divisor) : null;
  if (!values || values.includes(0)) return null;
  const firstPositive = values.findIndex((value) => value > 0);
  return values.filter((_, i) => [0, values.length - 1, firstPositive - 1, firstPositive].includes(i));
}

function sizeOf(operator: Operator, left: number, right: number, divisors: number[]): number {
  if (operator === '+' || operator === '-') return left + right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / Math.min(...divisors.map(Math.abs)) : Math.max(left, right);
}

function operationBounds(operator: Operator, a: Bounds, right: Expression): Bounds {
  const b = right.bounds;
  const others = operator === '/' ? extremeDivisors(right)! : [b.min, b.max];
  const ends = cornersOf(operator, a, others);
  const isWhole = (operator !== '/' && a.isWhole && b.isWhole) || (ends.min === ends.max && Number.isInteger(ends.min));
  const isEndless = operator === '/' && !others.every(Number.isFinite);
  const othersWithin =
    operator === '/'
      ? others.map((y) => (Number.isFinite(y) ? y : Math.max(-VAST, Math.min(y, VAST))))
      : [withinOf(b).min, withinOf(b).max];
  const within = isEndless || a.within || b.within ? cornersOf(operator, withinOf(a), othersWithin) : undefined;
  return {
    min: ends.min,
    max: ends.max,
    within,
    isLoose: a.isLoose || b.isLoose,
    isWhole,
    size: sizeOf(operator, a.size, b.size, others),
  };
}

function functionBounds(name: FunctionName, operand: Bounds): Bounds {
  const { isLoose, isWhole, size } = operand;
  // Whether it can really be 0 takes its odds to tell.
  const spansZero = name === 'abs' && operand.min < 0 && operand.max > 0;
  const endsFrom = ({ min, max }: Ends) => endsOf([min, max, ...(spansZero ? [0] : [])].map(FUNCTIONS[name]));
  const within = operand.within && endsFrom(operand.within);
  const ends = name === 'abs' ? { ...endsFrom(operand), within } : (within ?? endsFrom(operand));
  return { ...ends, isLoose: isLoose || spansZero, isWhole: isWhole || name !== 'abs', size: Math.ceil(size) };
}

function eitherOf(a: Bounds, b: Bounds): Bounds {
  const ends = endsOf([a.min, a.max, b.min, b.max]);
  return { ...ends, isLoose: a.isLoose || b.isLoose, isWhole: true, size: Math.max(a.size, b.size) };
}

export function boundsOf(term: Term): Bounds {
  if (term.type === 'pool') return poolBounds(term);
  if (term.type === 'operation') return operationBounds(term.operator, term.left.bounds, term.right);
  if (term.type === 'group')
    return groupBounds(
      term.members.map(({ bounds }) => bounds),
      term.selection,
    );
  if (term.type === 'number') {
    const { value } = term;
    return { min: value, max: value, isLoose: false, isWhole: Number.isInteger(value), size: Math.abs(value) };
  }
  if (term.type === 'function') return functionBounds(term.name, term.operand.bounds);
  return Array.from(term.pools.values(), ({ bounds }) => bounds).reduce(eitherOf);
}
