// The one place that says what each folder of src may import. ESLint enforces it.

const SUPPORT = ['support', 'sources'];
const CORE = [...SUPPORT, 'seeds', 'saving', 'generator'];

/** A folder may always import from itself. The most specific row that holds a file is the one that counts. */
export const LAYERS = {
  'support/math': [],
  'support/lists': [],
  'support/frozen-math': ['support/math'],
  'support/checks': ['support/lists'],
  'support/extra-arguments': ['support/checks'],
  sources: ['support/math', 'support/lists', 'support/checks'],
  distributions: ['support/math', 'support/frozen-math', 'sources'],
  seeds: SUPPORT,
  saving: [...SUPPORT, 'seeds'],
  'generator/numbers': [...SUPPORT, 'seeds'],
  generator: CORE,
  collections: CORE,
  runs: [...CORE, 'collections'],
  'games/dice': CORE,
  'games/names': CORE,
  'games/worlds': CORE,
  'games/cards': [...CORE, 'collections'],
  'games/streaks': [...CORE, 'collections'],
  'games/loot': [...CORE, 'collections', 'games/dice'],
  'games/loot/sheets': [...CORE, 'games/loot'],
  'processes/events': [...CORE, 'distributions'],
  'processes/samplers': [...CORE, 'distributions', 'collections'],
  mixins: [...CORE, 'distributions', 'collections', 'games', 'processes'],
  'entries/math': ['support/math'],
  'entries/mini': [...SUPPORT, 'seeds', 'saving/unreadable-save', 'generator/numbers', 'distributions/normal'],
  'entries/secure': [...SUPPORT, 'seeds'],
  'entries/seedrandom': ['support/math/binary', 'sources/stuck'],
  'entries/sources': [...SUPPORT, 'seeds', 'entries/seedrandom/algorithms'],
  'entries/testing': [
    'index',
    'entries/mini/index',
    'support/checks',
    'support/lists',
    'seeds',
    'runs/parts/names',
    'runs/tracing/call-sites',
  ],
  'entries/node-red': ['index'],
};

/** The packages that a folder may import, beside the two that any may. */
export const OWN_PACKAGES = { 'entries/secure': ['@noble'], 'entries/testing': ['@sinonjs/fake-timers'] };
