/** @jest-config-loader esbuild-register */

// `npm test` runs the project "quick", and `npm run test:integration` all others but "release".
// `npx jest FILE` runs any test. The two scripts end in `--config`, so that a file name after them
// is not taken for one more project.

import type { Config } from 'jest';

/** These are left out of `npm test`, so that it stays under two minutes on two cores. */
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

/** These wait on real timers, which a busy core would make late. */
const ON_REAL_TIMERS = ['node-red-flow', 'node-red-node', 'node-red-editor', 'monte-carlo', 'virtual-timers'].map(
  (name) => `<rootDir>/tests/integration/${name}.test.ts`,
);

/** Only a release needs these, so `npm run test:release` runs them. */
const FOR_A_RELEASE = ['<rootDir>/tests/integration/git-install.test.ts'];

const TO_COMMONJS: [string, Record<string, unknown>] = [
  'babel-jest',
  { plugins: ['@babel/plugin-transform-modules-commonjs'] },
];

const common = {
  testMatch: ['**/*.test.ts'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }],
    // The .mjs files also run as they are on other engines, and TypeScript will not turn that extension into CommonJS.
    '\\.mjs$': TO_COMMONJS,
    '/@noble/.*\\.js$': TO_COMMONJS,
  },
  transformIgnorePatterns: ['/node_modules/(?!d3-random/|@noble/)', '<rootDir>/dist/'],
  setupFilesAfterEnv: ['<rootDir>/tests/support/no-warnings.ts'],
} satisfies Config;

/** Tests that need only `npm ci`. */
const unit = {
  ...common,
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  modulePathIgnorePatterns: [
    '<rootDir>/tests/integration',
    '<rootDir>/tests/bench',
    '<rootDir>/tests/compatibility/api',
  ],
  // Looking a global up through Jest's sandbox costs many times more than a draw.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Infinity'],
} satisfies Config;

/** Tests that need `npm run install:integration`. Jest packs the tarball once, and only if it runs one of them. */
const integration = {
  ...common,
  roots: ['<rootDir>/tests/integration'],
  globalSetup: '<rootDir>/tests/integration/support/pack.ts',
  globalTeardown: '<rootDir>/tests/integration/support/clean-up.ts',
  setupFilesAfterEnv: [...common.setupFilesAfterEnv, '<rootDir>/tests/integration/support/long-timeout.ts'],
} satisfies Config;

export default {
  projects: [
    { ...unit, displayName: 'quick', testPathIgnorePatterns: SLOW },
    { ...unit, displayName: 'slow', testMatch: SLOW },
    {
      ...integration,
      displayName: 'integration',
      testPathIgnorePatterns: [...ON_REAL_TIMERS, ...FOR_A_RELEASE, '/node_modules/'],
    },
    {
      ...integration,
      displayName: 'timers',
      testMatch: ON_REAL_TIMERS,
      runner: '<rootDir>/tests/integration/support/serial-runner.mjs',
    },
    { ...integration, displayName: 'release', testMatch: FOR_A_RELEASE },
  ],
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker ends with a heap of up to 1 GB. Freeing that can outlast Jest's 500 ms on a busy machine.
  workerGracefulExitTimeout: 5000,
} satisfies Config;
