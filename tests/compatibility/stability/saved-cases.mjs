// What the kept snapshots are of. `make` gives the parts, and `use` draws from them.

import { CURVES, HELPERS, SOURCE_NAMES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { buildPinnedRun, playRunRounds } from '../../support/game.mjs';
import { buildWithDensities, playWithDensities } from './density-cases.mjs';
import { FLOAT_NAMES, floatSource } from './float-cases.mjs';
import { buildWithData, playKept } from './kept-cases.mjs';

const small = ({ Generator }, seed) => new Generator(seed, { source: 'xoshiro128' });

/** A counter through an odd multiplier: no good as a source, but a custom one. */
function weyl([count]) {
  const next = () => Math.imul((count = (count + 1) >>> 0), 0x9e3779b1);
  return { name: 'weyl', next, getState: () => [count], setState: (state) => ([count] = state) };
}

const GENERATORS = {
  ...Object.fromEntries(
    SOURCE_NAMES.map((source) => [source, ({ Generator }, seed) => new Generator(seed, { source })]),
  ),
  ...Object.fromEntries(
    Object.entries(CURVES).map(([name, bend]) => [`curve-${name}`, (library, seed) => bend(small(library, seed))]),
  ),
  'curve-custom': (library, seed) => small(library, seed).weightCustom((u) => 1 - u),
  'accented-seed': (library, seed) => small(library, `sjór ${seed}`),
  chacha20: ({ Generator, chacha20 }, seed) => new Generator(`sjór ${seed}`, { source: chacha20 }),
  ...Object.fromEntries(
    FLOAT_NAMES.map((name) => [
      name,
      (library, seed) => new library.Generator(seed, { source: floatSource(library, name) }),
    ]),
  ),
  'replayable-fork': (library, seed) =>
    new library.Generator(seed.length, { source: floatSource(library, 'replayable') }).fork('map'),
  'replayable-number': (library, seed) =>
    new library.Generator(seed.length / 8, { source: floatSource(library, 'replayable') }),
  'custom-source': ({ Generator }, seed) => new Generator(seed, { source: weyl }),
  'source-object': ({ Generator, Lcg }, seed) => new Generator(new Lcg(seed.length)),
  'words-by-call': ({ Generator }, seed) => Generator.fromWords(seed, { source: 'mwc', turns: 'call' }),
  words: ({ Generator }, seed) => Generator.fromWords(seed, { source: 'mwc' }),
};

function generatorCase(make) {
  return {
    make(library, seed, rng = make(library, seed)) {
      return { rng, clone: rng.clone() };
    },
    use: ({ rng, clone }, turn) => [rng.seed, rng.random(), clone.randomUint32(), rng.fork(turn).randomUint32()],
  };
}

function helperCase({ make, use }) {
  return {
    make(library, seed, rng = small(library, seed)) {
      return { rng, helper: make(rng) };
    },
    use: ({ helper }, turn) => use(helper, turn),
  };
}

/** A helper's snapshot with keys, loaded into a list that a patch has changed. */
function patchedCase(make) {
  const cards = (ids) => [...ids].map((id) => ({ def: { id }, count: 1 }));
  return {
    make: (library, seed, rng = small(library, seed)) => ({ rng, helper: make(rng, cards('abcdéfghi')) }),
    load(library, snapshot, rng = small(library, 'another')) {
      const parts = { rng, helper: make(rng, cards('xihgféydcbaz')) };
      library.restoreAll(parts, snapshot, { migrate: true });
      return parts;
    },
    use: ({ helper }) => helper.next() ?? 'used up',
  };
}

const PATCHED = {
  deck: (rng, items) => rng.deck(items),
  picker: (rng, items) => rng.cooldownPicker(items, { key: ({ def }) => def.id }),
  loot: (rng, items) =>
    rng.lootTable([{ id: 'all', table: items.map((item) => ({ item, weight: 1, pity: 12 })), weight: 1 }]),
  set: (rng, values) => rng.sampler({ kind: 'set', values, replacement: false }),
};

/** A run whose snapshot is of version 2, under a rename that must not apply to it. */
function keptCase(prepare) {
  const options = { renamed: [{ part: 'hero', item: 'bag', to: 'sack' }] };
  return {
    version: 2,
    make: (library, seed) => ({ run: prepare(new library.Run(seed, buildWithData(library), options)) }),
    load: (library, snapshot) => ({ run: library.Run.from(snapshot.parts.run, buildWithData(library), options) }),
    use: ({ run }, turn) => [run.fingerprint({ content: true }), playKept(run, turn)],
  };
}

export const folderOf = ({ version = 1 }) => `version-${version}`;

export const SAVED_CASES = {
  'run-with-kept-parts': keptCase((run) => run),
  'run-with-a-new-future': keptCase((run) => run.copy({ reseed: 1 })),
  'run-with-densities': {
    version: 2,
    make: ({ Run }, seed) => ({ run: new Run(seed, buildWithDensities, { source: 'xoshiro128' }) }),
    load: ({ Run }, snapshot) => ({ run: Run.from(snapshot.parts.run, buildWithDensities) }),
    use: ({ run }, turn) => playWithDensities(run, turn),
  },
  'foreign-source': {
    make: ({ Generator }, seed, x = 1 / seed.length) => ({
      rng: new Generator({
        random: () => (x = (x + 0.618034) % 1),
        getState: () => [x],
        setState: (state) => ([x] = state),
      }),
    }),
    use: ({ rng }) => [rng.random(), rng.fingerprint()],
  },
  // The other cases stay within a twister's first block, so only this one reaches the WebAssembly.
  'twister-across-blocks': {
    make: ({ Generator }, seed) => ({ rng: new Generator(seed, { source: 'mersenne-twister' }) }),
    use: ({ rng }) => [rng.skip(701).random(), String(new Digest().add(rng.fill(new Float64Array(1000))))],
  },
  run: {
    make: ({ Run }, seed) => ({ run: new Run(`sjór ${seed}`, buildPinnedRun) }),
    load: ({ Run }, snapshot) => ({ run: Run.from(snapshot.parts.run, buildPinnedRun) }),
    use: ({ run }, turn) => [playRunRounds(run, turn, turn + 1), run.fingerprint()],
  },
  ...Object.fromEntries(Object.entries(PATCHED).map(([name, make]) => [`patched-${name}`, patchedCase(make)])),
  ...Object.fromEntries(Object.entries(GENERATORS).map(([name, make]) => [name, generatorCase(make)])),
  ...Object.fromEntries(Object.entries(HELPERS).map(([name, helper]) => [`helper-${name}`, helperCase(helper)])),
};

export const TURNS_BEFORE_SAVE = 7;

/** Plays eight turns, and gives each one's result as JSON text. */
export function playOn({ use }, parts) {
  return Array.from({ length: 8 }, (_, i) => JSON.stringify(use(parts, TURNS_BEFORE_SAVE + i)));
}

export function load(library, savedCase, snapshot) {
  if (savedCase.load) return savedCase.load(library, snapshot);
  const parts = savedCase.make(library, 'another');
  library.restoreAll(parts, snapshot);
  return parts;
}
