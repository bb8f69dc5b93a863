// Parsed dice notation.

/** The values that a comparison matches, both ends included. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

export interface Selection {
  readonly keeps: boolean;
  readonly highest: boolean;
  readonly count: number;
}

export interface Explosion {
  readonly faces: Span;
  readonly compounds: boolean;
  readonly penetrates: boolean;
  /** A die that explodes more often than this in a row shows a stuck source. */
  mostInARow: number;
}

/** Some dice of one kind, with their modifiers in the order that they apply. */
export interface Pool {
  readonly type: 'pool';
  readonly count: Expression;
  readonly sides: number | 'F';
  readonly faces: Span;
  reroll: { readonly faces: Span; readonly isOnce: boolean } | null;
  explosion: Explosion | null;
  least: number;
  most: number;
  selection: Selection | null;
  successes: Span | null;
  failures: Span | null;
  label: string | null;
  /** Where it ends in the notation. */
  end: number;
}

/** Dice whose number of sides is itself rolled, after their count. */
export interface RolledSides {
  readonly type: 'rolled sides';
  readonly count: Expression;
  readonly sides: Expression;
  /** The dice for each number of sides that can come up. */
  readonly pools: Map<number, Pool & Expression>;
}

export type Operator = '+' | '-' | '*' | '/' | 'min' | 'max';
export type FunctionName = 'floor' | 'ceil' | 'round' | 'abs';

export type Term =
  | { readonly type: 'number'; readonly value: number }
  | Pool
  | RolledSides
  | { readonly type: 'operation'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly type: 'function'; readonly name: FunctionName; readonly operand: Expression }
  | { readonly type: 'group'; readonly members: Expression[]; readonly selection: Selection | null };

/** What is known of a term's value before it is rolled. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** Whether `min` and `max` may lie beyond what can be rolled. */
  readonly isLoose: boolean;
  readonly isWhole: boolean;
  /** Values just inside `min` and `max`, if a divisor that explodes only brings the total ever nearer to one of those. */
  readonly within?: { readonly min: number; readonly max: number };
  /** The greatest size of the value, with explosions at the most that they may go on. */
  readonly size: number;
}

export type Expression = Term & { readonly bounds: Bounds };

export interface Notation {
  readonly text: string;
  readonly expression: Expression;
  /** How many faces one roll takes on average, at most. */
  readonly throws: number;
  /** The variables that were looked up to parse it, by their paths. */
  readonly values: [path: string[], value: unknown][];
}

export const isIn = ({ low, high }: Span, value: number) => value >= low && value <= high;

export const overlap = (a: Span, b: Span): Span => ({ low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) });

export const widthOf = ({ low, high }: Span) => Math.max(0, high - low + 1);

export const clamped = ({ least, most }: Pool, value: number) => Math.min(Math.max(value, least), most);

/** What a kept die of this value adds to the total. */
export function scoreOf({ successes, failures }: Pool, value: number): number {
  return successes ? Number(isIn(successes, value)) - Number(failures !== null && isIn(failures, value)) : value;
}

/** The chance that a die ends on one of these faces, after any rerolls. */
export function chanceOf({ faces, reroll }: Pool, span: Span): number {
  const sides = widthOf(faces);
  const wanted = overlap(faces, span);
  if (!reroll) return widthOf(wanted) / sides;
  const standing = widthOf(wanted) - widthOf(overlap(wanted, reroll.faces));
  const rerolled = widthOf(overlap(faces, reroll.faces));
  return reroll.isOnce ? (standing + (rerolled / sides) * widthOf(wanted)) / sides : standing / (sides - rerolled);
}

/** The chance that a die ends on a face outside the span. Unlike a difference from 1, it is exactly 0 if none can. */
export function chanceOutside(pool: Pool, { low, high }: Span): number {
  return chanceOf(pool, { low: -Infinity, high: low - 1 }) + chanceOf(pool, { low: high + 1, high: Infinity });
}

/** How many of so many dice or totals are kept. */
export function keptOf(count: number, { keeps, count: chosen }: Selection): number {
  return keeps ? Math.min(count, chosen) : Math.max(0, count - chosen);
}

/** Whether each die counts for the face that it first shows. */
export function isPlain({ reroll, explosion, successes, least, most }: Pool): boolean {
  return !reroll && !explosion && !successes && least === -Infinity && most === Infinity;
}
