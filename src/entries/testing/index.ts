// The entry point `seedwright/testing`.

export { checkDeterminism } from './check-determinism';
export { DeterminismError, type DeterminismCheck, type Suspect } from './determinism-error';
export type { DeterminismOptions, GameUnderTest } from './game';
