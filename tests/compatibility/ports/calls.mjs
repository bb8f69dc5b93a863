// Makes the calls of a case in the format of docs/ports/vectors.json. calls.py does the same with the Python port.

export const ABOUT = [
  'Each case makes a generator from its seed and source, and then makes its calls in order. ../porting.md specifies them.',
  'A call is [name, arguments, result]. A list among the arguments is given by its length n, and holds 0 to n - 1.',
  'The argument of weightedChoice is the weights, of such a list. A result of over 20 items is cut to its first and last five.',
  'fork and keep give the new seed, and later calls are on the new generator. deal takes cards from the latest deck or pile.',
];

const listOf = (n) => Array.from({ length: n }, (_, i) => i);

export const cut = (result) =>
  Array.isArray(result) && result.length > 20 ? [...result.slice(0, 5), ...result.slice(-5)] : result;

export function resultsOf({ Generator, Run, chacha20, commitTo }, { seed, source, calls }) {
  const options = { source: source === 'chacha20' ? chacha20 : source };
  let rng = new Generator(seed, options);
  let cards;
  const moveTo = (next) => (rng = next).seed;
  const methods = {
    random: () => rng.random(),
    randomInt: (...bounds) => rng.randomInt(...bounds),
    fork: (...labels) => moveTo(rng.fork(...labels)),
    keep: (...labels) => moveTo(new Run(rng.seed, undefined, options).keep(...labels, (kept) => kept).copy()),
    choose: (n) => rng.choose(listOf(n)),
    weightedChoice: (weights) => rng.weightedChoice(listOf(weights.length), weights),
    sample: (n, k) => rng.sample(listOf(n), k),
    shuffle: (n) => rng.shuffle(listOf(n)),
    deck: (n) => void (cards = rng.deck(listOf(n))),
    pile: (n) => void (cards = rng.pile(listOf(n))),
    deal: (count) => cards.next(count),
    roll: (notation) => rng.roll(notation).total,
    commitTo,
  };
  return calls.map(([name, args]) => methods[name](...args) ?? null);
}
