// Numbers as people write them. The work is done on decimal text, because 1.005 * 100 is not 100.5 in binary.

/** x * 10^places, by moving the decimal point of its shortest text. */
export function shiftDecimal(x: number, places: number): number {
  const [digits, exponent = 0] = String(x).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The digits after the decimal point in the shortest text of x. */
export function decimalsOf(x: number): number {
  const [digits, exponent = 0] = String(x).split('e');
  return Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent));
}

/** Rounds a finite x to a number of decimals, halves away from zero. Never gives -0. */
export function roundDecimal(x: number, decimals: number): number {
  if (decimals >= 0 && decimalsOf(x) <= decimals) return x + 0;
  const rounded = shiftDecimal(Math.round(shiftDecimal(Math.abs(x), decimals)), -decimals);
  return x < 0 ? 0 - rounded : rounded;
}
