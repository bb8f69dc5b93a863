// Pins of the parts that a run makes during play, of copies with a new future, and of content fingerprints.

import { HELPERS } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { buildPinnedRun, playRunRounds } from '../../support/game.mjs';
import { PINNED_KEPT_HELPERS } from '../../support/pinned-lists.mjs';

export function buildWithData({ saveable }) {
  return (rng) => ({
    ...buildPinnedRun(rng),
    hero: saveable({ hp: 3, bag: [] }),
    worlds: [rng.noise('é', { octaves: 2 }), rng.scatter('é', { spacing: 2 })],
  });
}

export function playKept(run, turn) {
  run.parts.hero.value.bag.push(turn);
  const kept = PINNED_KEPT_HELPERS.map((kind) => HELPERS[kind].use(run.keep('sjór', kind, HELPERS[kind].make), turn));
  return [playRunRounds(run, turn, turn + 1), kept, run.keep('new', turn, (rng) => rng).random()];
}

function played(library) {
  const run = new library.Run('kept', buildWithData(library));
  const results = [0, 1, 2].map((turn) => playKept(run, turn));
  return { run, results };
}

const digestOf = (value) => String(new Digest().add(value));

export const KEPT_CASES = {
  'kept parts': (library) => digestOf(played(library).results),
  'fingerprints of kept parts and of content': (library) =>
    [false, true].map((content) => played(library).run.fingerprint({ content })).join(' '),
  'a copy with a new future'(library) {
    const copy = played(library).run.copy({ reseed: 'é' });
    return [digestOf([3, 4].map((turn) => playKept(copy, turn))), copy.fingerprint({ content: true })].join(' ');
  },
};
