// Pins of the whole catalogue, and of a run, on the secure source.

import { CASES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';
import { buildWithData, playKept } from './kept-cases.mjs';

function pinOf({ name, kind, start }, { Generator, chacha20: source }) {
  const rng = new Generator(`sjo\u0301r ${name}`, { source });
  // The catalogue's own case goes through toJSON, which this source refuses.
  const restore = () => [rng.restore(rng.save()).random(), Generator.from(rng.save(), { source }).random()];
  const call = name === 'restore' ? restore : start(rng);
  return String(new Digest().addCalls(kind === 'long' ? 1 : 4, call));
}

export const SECURE_CASES = {
  ...Object.fromEntries(CASES.map((each) => [`${each.name} on chacha20`, (library) => pinOf(each, library)])),
  'a run on chacha20'(library) {
    const run = new library.Run('secret', buildWithData(library), { source: library.chacha20 });
    const digest = new Digest().add(playKept(run, 0)).add(playKept(run.copy({ reseed: 1 }), 1));
    return [digest, run.fingerprint({ content: true }), library.commitTo('é😀'.repeat(16))].join(' ');
  },
  'patched decks on chacha20'({ Run, chacha20: source }) {
    const buildWith = (cards) => (rng) => ({ deck: rng.fork('cards').deck(cards) });
    const dealAfterPatch = (dealt, cards) => {
      const run = new Run('secret', buildWith('abcde'), { source });
      run.parts.deck.next(dealt);
      return Run.from(run.save(), buildWith(cards), { source }).parts.deck.next(9).join('');
    };
    return [0, 2, 4, 5].flatMap((dealt) => ['abxcdyezw', 'bcd'].map((cards) => dealAfterPatch(dealt, cards))).join(' ');
  },
};
