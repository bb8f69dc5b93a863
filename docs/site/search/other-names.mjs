// The words that visitors bring from elsewhere, for what the manual calls something else.

/** By the address of a page, and then the name of a method if one of its rows is meant. */
const OTHER_NAMES = {
  'docs/saving.html': [
    'load',
    'save game',
    'load game',
    'save and load',
    'save file',
    'save state',
    'serialize',
    'persist',
  ],
  'docs/worlds.html': [
    'perlin',
    'perlin noise',
    'simplex',
    'simplex noise',
    'terrain',
    'height map',
    'poisson disc',
    'poisson disk',
  ],
  'docs/loot.html': ['drop table', 'drop rate', 'gacha'],
  'docs/sheets.html': ['csv', 'excel', 'xlsx'],
  'docs/rollback.html': ['netcode', 'lockstep', 'undo'],
  'docs/secure.html': ['crypto', 'provably fair', 'cheating'],
  'docs/names.html': ['markov', 'name generator'],
  'docs/getting-started.html': ['tutorial', 'quick start'],
  'docs/upgrading.html': ['changelog', 'release notes'],
  'docs/distributions.html normal': ['gaussian', 'gauss', 'gaussian distribution', 'normal distribution', 'bell curve'],
  'docs/collections.html choose': ['pick', 'choice', 'random element', 'random item'],
  'docs/collections.html weightedChoice': ['weighted random'],
  'docs/numbers.html randomInt': ['integer', 'random integer'],
  'docs/numbers.html randomBoolean': ['coin flip', 'bool'],
  'docs/collections.html shuffle': ['fisher yates'],
  'docs/numbers.html uuid': ['guid'],
};

function entryFor(key, entries) {
  const [page, method] = key.split(' ');
  const isPage = ({ address }) => address === page;
  const isRow = ({ address, names }) => address.startsWith(`${page}#Row`) && names.includes(method);
  const entry = entries.find(method ? isRow : isPage);
  if (!entry) throw new Error(`other-names.mjs has "${key}", which is not in the manual`);
  return entry;
}

export function withOtherNames(entries) {
  const pairs = Object.entries(OTHER_NAMES).map(([key, names]) => [entryFor(key, entries), names]);
  const namesOf = new Map(pairs);
  return entries.map((entry) => ({ ...entry, otherNames: namesOf.get(entry) }));
}
