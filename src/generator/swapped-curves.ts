// Notices a snapshot that was saved under one custom function and is restored under another. The snapshot says only
// 'custom', so each function remembers the positions at which it was lately saved.

import { warnOnce } from '../support/checks/warnings';
import type { Curve, CurveFunction } from './numbers/curve';

interface Saves {
  readonly given: CurveFunction;
  readonly positions: Set<number>;
}

/** Enough for a rollback's window, and little enough for a game with a curve on every monster. */
const MAX_POSITIONS = 256;
const MAX_FUNCTIONS = 8;

/** A curve's own saves, and then those of the functions that it replaced. No proxy or deep copy changes the key. */
const histories = /* @__PURE__ */ new WeakMap<CurveFunction, Saves[]>();

function historyOf({ given, checked }: Curve): Saves[] {
  if (!histories.has(checked!)) histories.set(checked!, [{ given: given!, positions: new Set() }]);
  return histories.get(checked!)!;
}

/** Two states that meet here by chance cost a warning, and never a result. */
const positionOf = (state: readonly number[]) => state.reduce((sum, word, i) => sum + word * (i + 1), 0);

export function noteSwap(earlier: Curve, later: Curve): void {
  const saved = historyOf(earlier).filter(({ positions }) => positions.size > 0);
  historyOf(later).push(...saved.slice(0, MAX_FUNCTIONS));
}

export function noteSave(curve: Curve, state: readonly number[]): void {
  const [{ positions }] = historyOf(curve);
  positions.add(positionOf(state));
  if (positions.size > MAX_POSITIONS) positions.delete(positions.values().next().value!);
}

export function noteRestore(curve: Curve, state: unknown): void {
  if (!Array.isArray(state) || !state.every(Number.isFinite)) return;
  const position = positionOf(state as number[]);
  const savers = historyOf(curve).filter(({ positions }) => positions.has(position));
  if (savers.length === 0 || savers.some(({ given }) => areAlike(given, curve.given!))) return;
  warnOnce(
    'swapped curve',
    'This snapshot was saved under another function of weightCustom. No snapshot holds a function, so the present one ' +
      'is used. Unless it is the same curve, the numbers differ. Use weightCustom({ density }), which is saved.',
  );
}

/** Functions of one text may still differ in what they close over. Calling them to see could have effects. */
function areAlike(a: CurveFunction, b: CurveFunction): boolean {
  return a === b || (String(a) === String(b) && namesOnlyItsParameter(String(a)));
}

function namesOnlyItsParameter(code: string): boolean {
  const withoutKnownWords = code.replace(/\bfunction\b\s*\w*|\breturn\b|\bMath\.\w+/g, '');
  return new Set(withoutKnownWords.match(/\b[a-z_$][\w$]*/gi)).size <= 1;
}
