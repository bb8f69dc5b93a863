// The members of the catalogue that pins and kept snapshots take together, in the order in which they were recorded.
// These lists never change. What the catalogue gains later gets pins of its own.

/** The helpers among the parts of the pinned run. */
export const PINNED_RUN_HELPERS = [
  'deck',
  'finiteDeck',
  'cooldownPicker',
  'tightPicker',
  'softPicker',
  'lootTable',
  'walk',
  'sampler',
  'reservoir',
  'weightedReservoir',
  'poissonProcess',
  'uniformProcess',
  'gaussianProcess',
  'customProcess',
];

/** The helpers that the pinned run keeps during play. */
export const PINNED_KEPT_HELPERS = [...PINNED_RUN_HELPERS, 'pile', 'fairChance', 'drops', 'dice'];

/** The sources of each case's pin and each seed's. */
export const PINNED_SOURCES = ['mersenne-twister', 'xoshiro128', 'mwc', 'lcg'];

/** The curves of each case's pin. */
export const PINNED_CURVES = ['none', 'front', 'back', 'center', 'edges', 'power'];
