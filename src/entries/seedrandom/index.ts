// The entry point `seedwright/seedrandom`, as `import` sees it.

export { default as alea } from './lib/alea';
export { default as tychei } from './lib/tychei';
export { default as xor128 } from './lib/xor128';
export { default as xor4096 } from './lib/xor4096';
export { default as xorshift7 } from './lib/xorshift7';
export { default as xorwow } from './lib/xorwow';
export { default } from './seedrandom';
export type { PRNG, State, StatefulPRNG } from './types';
