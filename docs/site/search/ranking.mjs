// Finds entries and puts them in order. It runs in the browser.

import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';

/** How likely each kind of entry is to explain what it is named for. A main table stands right under a page's title. */
const WEIGHTS = {
  page: 2,
  mainDefinition: 1.6,
  section: 1.5,
  definition: 1.4,
  export: 1.3,
  method: 1.2,
  term: 1.1,
  row: 0.7,
  field: 0.5,
};

/** Puts `normal` before `normalize`, but leaves the page "Saving" before `save`. */
const SAME_SPELLING = 0.35;

const FILLER = /^(a|an|the|my|how|to|do|i)$/i;

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The same for "random int" and `randomInt()`. */
const spellingOf = (name) => wordsOf(name).join('').toLowerCase();

/** A word is found as it is being typed, in its other forms, and by the parts of its camel case. */
function termsOf(word) {
  const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
  return [...new Set([word.toLowerCase(), stemmer(word), ...parts.map(stemmer)])];
}

const withoutFiller = (phrase) =>
  wordsOf(phrase)
    .filter((word) => !FILLER.test(word))
    .join(' ');

/** The same for "save game" and "how to save my games". */
const gistOf = (phrase) => wordsOf(withoutFiller(phrase)).map(stemmer).join('');

/** Above 0 if the entry bears this name, and does not just mention it. */
function claimOn(query, { kind, names, otherNames = [] }) {
  // These were chosen for the entry, so they count as much as a page's name.
  if (otherNames.map(gistOf).includes(gistOf(query))) return WEIGHTS.page;
  const spelling = spellingOf(query);
  const spellings = names.map(spellingOf);
  if (spellings.includes(spelling)) return WEIGHTS[kind] + SAME_SPELLING;
  return spellings.map(stemmer).includes(stemmer(spelling)) ? WEIGHTS[kind] : 0;
}

/** The reference has an inherited member under each of its owners, and one of them is enough. */
function withoutRepeats(results) {
  const seen = new Set();
  return results.filter(({ names, text, address }) => {
    const key = `${names[0]} ${text || address}`;
    return !seen.has(key) && seen.add(key);
  });
}

function indexOf(entries) {
  const index = new MiniSearch({
    fields: ['names', 'otherNames', 'place', 'text'],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      processTerm: stemmer,
      prefix: (term, position, terms) => position === terms.length - 1,
      boost: { names: 4, otherNames: 4, place: 0.5 },
      boostDocument: (id) => WEIGHTS[entries[id].kind],
    },
  });
  // MiniSearch reads a list of names as one text.
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return index;
}

/** Gives the function from a query to its entries, each with the `terms` that it was found by. */
export function searchIn(entries) {
  const index = indexOf(entries);
  const methods = entries.filter(({ kind }) => kind === 'method');
  const methodNames = new Set(methods.flatMap(({ names }) => names.map(spellingOf)));

  /** In `rng.shuffle`, the first word is only the visitor's own variable. In `run.restore`, it names the class. */
  function withoutVariable(query) {
    const rest = query.replace(/^[a-z]\w*\./, '');
    return methodNames.has(spellingOf(rest)) && !methodNames.has(spellingOf(query)) ? rest : query;
  }

  function find(query) {
    const withEveryWord = index.search(withoutFiller(query), { combineWith: 'AND' });
    return withEveryWord.length > 0 ? withEveryWord : index.search(query, { fuzzy: 0.25 });
  }

  return (typed) => {
    const query = withoutVariable(typed);
    const hits = find(query).map((hit) => ({ ...hit, claim: claimOn(query, entries[hit.id]) }));
    hits.sort((a, b) => b.claim - a.claim || b.score - a.score || a.id - b.id);
    return withoutRepeats(hits.map(({ id, terms }) => ({ ...entries[id], terms })));
  };
}
