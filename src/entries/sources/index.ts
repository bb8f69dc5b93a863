// The entry point `seedwright/sources`.

export type { FloatAlgorithm } from '../../sources/source';
export { alea } from './alea';
export { arc4 } from './arc4';
export { mulberry32 } from './mulberry32';
export { replayable } from './replayable';
