import type { Config } from 'jest';

/** The longest statistics, the largest inputs, another engine, and released programs. `npm run test:integration` runs them. */
const SLOW = [
  'statistics/fit',
  'sources/unbiased',
  'dice/rpg-dice-roller',
  'checks/limits',
  'checks/stuck',
  'secure/patches',
  'engines/quickjs',
  'types/releases',
].map((name) => `<rootDir>/tests/${name}.test.ts`);

const config: Config = {
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: SLOW,
  modulePathIgnorePatterns: ['<rootDir>/tests/integration', '<rootDir>/tests/bench'],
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
};

export default config;
