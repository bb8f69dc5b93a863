// The entry point `seedwright/testing`.

export { checkDeterminism, checkDeterminismAsync } from './check-determinism';
export { DeterminismError, type DeterminismCheck } from './determinism-error';
export type { Suspect } from './diagnosis/diagnosis';
export type { DeterminismOptions, GameUnderTest } from './game';
export { watchWindow } from './stage/stage';
