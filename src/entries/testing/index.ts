// The entry point `seedwright/testing`.

export { checkDeterminism, checkDeterminismAsync } from './check-determinism';
export { DeterminismError, type DeterminismCheck, type Suspect } from './determinism-error';
export type { DeterminismOptions, GameUnderTest } from './game';
export { watchWindow } from './stage/stage';
