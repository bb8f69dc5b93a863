/** `npm run test:integration` runs these, so that `npm test` stays under two minutes on two cores. */
const SLOW = [
  // Large samples, and exact sums to compare them with.
  'statistics/fit',
  'unit/sources/unbiased',
  'unit/collections/sampling',
  'unit/games/dice/odds',
  'unit/games/loot/odds',
  'unit/games/loot/picks',
  'unit/support/math/accuracy',
  'unit/games/worlds/scatter',
  'unit/games/worlds/wrap',
  // Long random programs.
  'unit/runs/damaged-saves',
  'unit/runs/frames',
  'unit/runs/interruptions',
  'unit/runs/law',
  'unit/runs/reseed',
  'unit/entries/secure/patches',
  'unit/entries/testing/sound-games',
  // The largest inputs, other engines and processes, and released programs.
  'unit/support/checks/limits',
  'unit/support/checks/stuck',
  'unit/distributions/extremes',
  'unit/sources/kernel',
  'compatibility/engines/quickjs',
  'compatibility/types/releases',
].map((name) => `<rootDir>/tests/${name}.test.ts`);

export default {
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: SLOW,
  modulePathIgnorePatterns: [
    '<rootDir>/tests/integration',
    '<rootDir>/tests/bench',
    '<rootDir>/tests/compatibility/api',
  ],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }],
    // The .mjs files also run as they are on other engines, and TypeScript will not turn that extension into CommonJS.
    '\\.mjs$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
    '/@noble/.*\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
  },
  transformIgnorePatterns: ['/node_modules/(?!d3-random/|@noble/)', '<rootDir>/dist/'],
  // Looking a global up through Jest's sandbox costs many times more than a draw.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Infinity'],
  setupFilesAfterEnv: ['<rootDir>/tests/support/no-warnings.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker ends with a heap of up to 1 GB. Freeing that can outlast Jest's 500 ms on a busy machine.
  workerGracefulExitTimeout: 5000,
};
