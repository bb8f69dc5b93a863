// The integration tests that can run side by side.

/** These wait on real timers, which a busy core would make late. jest.timers.config.mjs runs them one at a time. */
export const ON_REAL_TIMERS = ['node-red-flow', 'node-red-node', 'node-red-editor', 'monte-carlo'].map(
  (name) => `<rootDir>/tests/integration/${name}.test.ts`,
);

export default {
  rootDir: '../..',
  roots: ['<rootDir>/tests/integration'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: [...ON_REAL_TIMERS, '/node_modules/'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }],
    '\\.mjs$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
  },
  transformIgnorePatterns: ['/node_modules/(?!d3-random/)', '<rootDir>/dist/'],
  globalSetup: '<rootDir>/tests/integration/support/pack.ts',
  globalTeardown: '<rootDir>/tests/integration/support/clean-up.ts',
  setupFilesAfterEnv: ['<rootDir>/tests/support/no-warnings.ts'],
  testTimeout: 300_000,
  maxWorkers: 2,
  workerGracefulExitTimeout: 5000,
};
