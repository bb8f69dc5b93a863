// The arithmetic of dice totals. Fractions are worked as fractions, so that floor(1 / 49 * 49) is 1, and one total is not
// split by rounding into two. Each is carried as its nearest double, from which a short fraction can be recovered.

import type { FunctionName, Operator, Selection } from './expression';

const MAX_DENOMINATOR = 0x4000000;

/** By continued fractions. NaN if x is no short fraction. */
function denominatorOf(x: number): number {
  let [before, denominator] = [0, 1];
  for (let rest = Math.abs(x) % 1; Math.round(x * denominator) / denominator !== x; rest %= 1) {
    rest = 1 / rest;
    [before, denominator] = [denominator, Math.floor(rest) * denominator + before];
    if (!(denominator <= MAX_DENOMINATOR)) return NaN;
  }
  return denominator;
}

function plainly(operator: Operator, a: number, b: number): number {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if (operator === '/') return a / b;
  return operator === 'min' ? Math.min(a, b) : Math.max(a, b);
}

function asFractions(operator: Operator, a: number, b: number): number {
  const [under, underB] = [denominatorOf(a), denominatorOf(b)];
  const [over, overB] = [Math.round(a * under), Math.round(b * underB)];
  const [x, y] = operator === '*' ? [over, overB] : [over * underB, overB * under];
  const [top, bottom] = operator === '/' ? [x, y] : [plainly(operator, x, y), under * underB];
  return [x, y, top].every(Number.isSafeInteger) ? top / bottom : plainly(operator, a, b);
}

/** Never -0. */
export function operate(operator: Operator, a: number, b: number): number {
  return (Number.isInteger(a) && Number.isInteger(b) ? plainly(operator, a, b) : asFractions(operator, a, b)) + 0;
}

export const FUNCTIONS: Record<FunctionName, (x: number) => number> = {
  floor: (x) => Math.floor(x),
  ceil: (x) => Math.ceil(x) + 0,
  // Halves go away from zero.
  round: (x) => (x < 0 ? 0 - Math.round(-x) : Math.round(x)),
  abs: (x) => Math.abs(x),
};

/** Whether each value is kept. Of equal values, the earlier ranks first. */
export function select(values: readonly number[], { keeps, highest, count }: Selection): boolean[] {
  const direction = highest ? -1 : 1;
  // For a handful of dice, counting those that rank ahead is quicker than a sort.
  if (values.length <= 12) {
    return values.map((value, place) => {
      let ahead = 0;
      for (let i = 0; i < values.length; i++)
        ahead += Number(direction * (values[i] - value) < 0) | (Number(values[i] === value) & Number(i < place));
      return ahead < count === keeps;
    });
  }
  const ranked = [...values.keys()].sort((a, b) => direction * (values[a] - values[b]) || a - b);
  const isKept = values.map(() => !keeps);
  for (const place of ranked.slice(0, count)) isKept[place] = keeps;
  return isKept;
}
