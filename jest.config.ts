import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/tests/integration', '<rootDir>/tests/bench'],
  // Tests are only transpiled: `tsc` checks the source, and tests/docs checks the types as users see them.
  transform: {
    '\\.mjs$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'ES2022',
          useDefineForClassFields: false,
          isolatedModules: true,
          module: 'CommonJS',
          moduleResolution: 'bundler',
          rootDir: '.',
        },
      },
    ],
  },
  transformIgnorePatterns: ['/node_modules/(?!d3-random/)', '<rootDir>/dist/'],
  // Looking a global up through Jest's sandbox costs many times more than a draw.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Infinity'],
  testTimeout: 120_000,
  maxWorkers: 2,
};

export default config;
