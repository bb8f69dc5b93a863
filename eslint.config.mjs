import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerRule } from './build/layer-rule.mjs';

/** The members of Math whose results ECMAScript fixes, or that every engine takes from IEEE 754. */
const EXACT_MATH = 'sqrt|imul|clz32|abs|floor|ceil|round|trunc|min|max|PI|LN2|LOG2E';
const USE_PORTABLE = 'This differs between JavaScript engines: use support/math.';

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'site', 'seedrandom', 'tests/compatibility/types/releases/*/*.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_(Passed|Table)$' },
      ],
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['tests/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['docs/playground/**', 'docs/site/theme/**', 'tests/integration/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      // Methods read `arguments` to notice extra ones. A rest parameter would let the types accept them.
      'prefer-rest-params': 'off',
      'no-restricted-syntax': [
        'error',
        { selector: `MemberExpression[object.name="Math"][property.name!=/^(${EXACT_MATH})$/]`, message: USE_PORTABLE },
        {
          selector: ':not(MemberExpression) > Identifier[name="Math"]',
          message: 'Name each member of Math where it is used.',
        },
        { selector: '[operator="**"], [operator="**="]', message: USE_PORTABLE },
      ],
    },
  },
  {
    // @types/seedrandom has a namespace, which users name.
    files: ['src/entries/seedrandom/types.ts'],
    rules: { '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }] },
  },
  {
    files: ['src/*/**/*.ts'],
    plugins: { seedwright: { rules: { layers: layerRule } } },
    rules: { 'seedwright/layers': 'error' },
  },
);
