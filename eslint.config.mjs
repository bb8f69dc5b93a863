import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The members of Math whose results ECMAScript fixes, or that every engine takes from IEEE 754. */
const EXACT_MATH = 'sqrt|imul|clz32|abs|floor|ceil|round|trunc|min|max|PI|LN2|LOG2E';
const USE_PORTABLE = 'This differs between JavaScript engines: use support/math.';

const BASICS = ['math', 'frozen-math', 'lists', 'sources', 'checks', 'slips'];
const CORE = [...BASICS, 'seeds', 'saving', 'numbers', 'generator'];
const RUN_FOLDERS = ['parts', 'kept', 'snapshots', 'loading', 'copying', 'reports', 'tracing'];
const HELPERS = ['cards', 'dice', 'events', 'loot', 'names', 'samplers', 'streaks', 'worlds'];

/** The folders of src that each one may import from. */
const LAYERS = {
  math: [],
  'frozen-math': ['math'],
  lists: [],
  checks: ['lists'],
  slips: ['checks'],
  sources: ['math', 'lists', 'checks'],
  distributions: ['math', 'frozen-math', 'sources'],
  seeds: BASICS,
  saving: [...BASICS, 'seeds'],
  numbers: [...BASICS, 'seeds'],
  generator: CORE,
  collections: CORE,
  dice: CORE,
  runs: [...CORE, 'collections'],
  ...Object.fromEntries(RUN_FOLDERS.map((folder) => [`runs/${folder}`, [...CORE, 'collections']])),
  worlds: CORE,
  names: CORE,
  events: [...CORE, 'distributions'],
  cards: [...CORE, 'collections'],
  streaks: [...CORE, 'collections'],
  samplers: [...CORE, 'distributions', 'collections'],
  loot: [...CORE, 'collections', 'dice'],
  'loot/odds': [...CORE, 'collections', 'dice'],
  'loot/sheets': CORE,
  mixins: [...CORE, 'distributions', 'collections', ...HELPERS],
  mini: [...BASICS, 'seeds'],
  secure: [...BASICS, 'seeds'],
  testing: ['index', 'checks', 'lists', 'seeds', 'runs/parts/names', 'runs/tracing/call-sites'],
  'node-red': ['index'],
};

function importsOf(folder, allowed) {
  const upToSrc = '\\.\\./'.repeat(folder.split('/').length);
  const packages = folder === 'secure' ? '@noble/' : 'mersenne-twister$|murmurhash$';
  const patterns = [
    { regex: `^${upToSrc}(?!(${allowed.join('|')})(/|$))`, message: 'Imports run one way: see docs/architecture.md.' },
    { regex: `^(?!\\.|${packages})`, message: 'The library has few dependencies, and no built-ins.' },
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.{html,svg,json,wat}'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'docs/reference', 'site', 'tests/compatibility/types/releases/*/*.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_Passed$' }],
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
      // Methods read `arguments` to notice slips. A rest parameter would let the types accept them.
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
  Object.entries(LAYERS).map(([folder, allowed]) => importsOf(folder, allowed)),
);
