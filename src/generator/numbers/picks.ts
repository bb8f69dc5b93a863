// Uniform picks, bent by a curve if there is one.

import { refuse } from '../../support/checks/errors';
import { frozenPow } from '../../support/frozen-math/pow';
import type { BaseSource } from '../../sources/base-source';
import { bend, sideOf, type Curve } from './curve';
import { quantile } from './density';

/** A draw in [0, 1), bent by the curve if there is one. */
export const pickFloat = (source: BaseSource, curve: Curve | null): number => {
  const u = source.float();
  return curve === null ? u : bend(curve, u);
};

/** The step of n that a curve's value falls in. Exactly 1 counts as the last. */
export function stepOf(bent: number, n: number): number {
  return bent === 1 ? n - 1 : Math.floor(bent * n) + 0;
}

/** A position in a list of n items, bent by the curve if there is one. */
export function pickIndex(source: BaseSource, curve: Curve | null, n: number): number {
  if (curve === null) return source.below(n);
  const bent = bend(curve, source.float());
  if (bent < 0 || bent > 1) refuse('weightCustom', "the curve's result", 'from 0 to 1 to pick from a list', bent);
  return stepOf(bent, n);
}

/** The same for a range of numbers, which a custom function may leave. */
export const pickOffset = (source: Pick<BaseSource, 'below' | 'float'>, curve: Curve | null, n: number): number =>
  curve === null ? source.below(n) : bentOffset(source, curve, n);

/**
 * `stepOf(bend(curve, u), n)`, written out so that it is too large for V8 to inline: over 460 bytes of bytecode. Inlined,
 * it would make `randomInt` too large to be inlined in turn, and one curve would halve the speed of every plain die.
 * Adding 0 spares the engine a test for -0, which it would guess wrong at each pick of 0.
 */
const bentOffset = (source: Pick<BaseSource, 'float'>, curve: Curve, n: number): number => {
  const u = source.float();
  switch (curve.kind) {
    case 'front':
      return Math.floor(u * u * n) + 0;
    case 'back':
      return Math.min(n - 1, Math.floor(Math.sqrt(u) * n) + 0);
    case 'center': {
      const nearestEnd = Math.floor(2 * u);
      const bent = nearestEnd - sideOf(u) * Math.sqrt(Math.abs(nearestEnd - u) / 2);
      return Math.min(n - 1, Math.floor(bent * n) + 0);
    }
    case 'edges': {
      const bent = (1 + sideOf(u) * Math.sqrt(Math.abs(2 * u - 1))) / 2;
      return Math.min(n - 1, Math.floor(bent * n) + 0);
    }
    case 'power':
      return Math.min(n - 1, Math.floor(frozenPow(u, curve.power!) * n) + 0);
    case 'density':
      return Math.min(n - 1, Math.floor(quantile(curve.density!, u) * n) + 0);
    case 'function':
      return stepOf(curve.checked!(u), n);
  }
};
