// A generator's curve: changing it, saving it and restoring it.

import { checkKeys, isRecord } from '../support/checks/arguments';
import { refuse, refuseType } from '../support/checks/errors';
import { ifFunction, type Curve, type CurveFunction } from './numbers/curve';
import { densityCurve, functionCurve, type Drawing, type Refuse } from './numbers/custom-curves';
import { formerFunctionOf, rememberIfFunction } from './numbers/former-curve';
import { curveKeys, readCurve, type CurveKeys } from './numbers/saved-curves';
import { refuseField, type Commit } from '../saving/snapshot';
import type { GeneratorFields } from './generator-fields';
import { saveStream, type GeneratorSnapshot } from './stream-snapshot';
import { noteRestore, noteSave, noteSwap } from './swapped-curves';

const refuseCustom: Refuse = (name, allowed, value) => refuse('weightCustom', name, allowed, value);

export function customCurve(shape: CurveFunction | Drawing): Curve {
  if (typeof shape === 'function') return functionCurve(shape, refuseCustom);
  if (!isRecord(shape) || ArrayBuffer.isView(shape)) {
    refuseType('weightCustom', 'the curve', 'a function or { density }', shape);
  }
  checkKeys('weightCustom', 'the curve', shape, ['density']);
  return densityCurve(shape.density, refuseCustom);
}

/** The function that it has, or had last. */
export const lastFunctionOf = (rng: GeneratorFields) =>
  ifFunction(rng._curve) ?? formerFunctionOf(rng) ?? rng._displacedCurve;

export function setCurve(rng: GeneratorFields, curve: Curve | null): void {
  const last = lastFunctionOf(rng);
  const next = ifFunction(curve);
  if (last && next && last.checked !== next.checked) noteSwap(last, next);
  if (!next) rememberIfFunction(rng, last);
  rng._curve = curve;
}

export function lendCurves(from: GeneratorFields, to: GeneratorFields): void {
  to._curve = from._curve;
  if (!ifFunction(from._curve)) rememberIfFunction(to, lastFunctionOf(from));
}

export function nameOfCurve(curve: Curve | null): string | null {
  if (curve?.kind === 'power') return `power ${curve.power}`;
  return curve?.kind === 'function' ? 'custom' : (curve?.kind ?? null);
}

export function saveWithCurve({ _curve: curve, _stream: stream }: GeneratorFields): GeneratorSnapshot {
  const snapshot = saveStream(stream, curveKeys(curve));
  if (curve?.kind === 'function') noteSave(curve, snapshot.state);
  return snapshot;
}

/** For a part of a run, whose stream is saved apart from it. */
export function saveCurve({ _curve: curve, _stream: stream }: GeneratorFields): CurveKeys {
  if (curve?.kind === 'function') noteSave(curve, stream.state());
  return curveKeys(curve);
}

/** `state` is the one that the generator's stream is about to get, and may not have been checked yet. */
export function stageCurve(rng: GeneratorFields, keys: object, state?: unknown): Commit {
  // A patch may have turned a function into a density, and its older saves must still load.
  const standIn = lastFunctionOf(rng) ?? (rng._curve?.density ? rng._curve : null);
  const curve = readCurve(keys, standIn, refuseField);
  if (curve?.kind === 'function') noteRestore(curve, state);
  return () => {
    rng._displacedCurve = ifFunction(rng._curve) ?? rng._displacedCurve;
    setCurve(rng, curve);
  };
}
