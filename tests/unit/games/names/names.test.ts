import { Generator, Run, SnapshotError } from '../../../../src';
import { chacha20 } from '../../../../src/entries/secure';
import { blockUnder, runRecipe } from '../../../docs/snippets';
import { range } from '../../../support/statistics';
import { EXAMPLES } from './examples.mjs';

const { english, french, kanji } = EXAMPLES;
const namesOf = (examples, options?) => new Generator('names').names(examples, options);
const pairsOf = (name, letters = ['^', ...name, '$']) => letters.slice(1).map((letter, i) => letters[i] + letter);

test.each(['english', 'russian', 'kana', 'french'])(
  '50 %s examples give 1,000 new names of their own pairs of letters',
  (kind) => {
    const examples = EXAMPLES[kind];
    const names = namesOf(examples).next(1000);
    expect(new Set([...names, ...examples].map((name) => name.toLowerCase())).size).toBe(1050);
    const known = new Set(examples.flatMap((example) => pairsOf(example)));
    expect(names.filter((name) => !pairsOf(name).every((pair) => known.has(pair)))).toEqual([]);
    // 3 and 12 are the defaults of min and max.
    expect(names.filter((name) => name.length < 3 || name.length > 12 || /(.)\1\1/.test(name))).toEqual([]);
  },
);

test('signs combine freely, and keep their places', () => {
  const names = namesOf(kanji, { min: 2, max: 2 }).next(1000);
  const [firsts, seconds] = [0, 1].map((place) => new Set(kanji.map((example) => example[place])));
  expect(names.filter(([first, second]) => !firsts.has(first) || !seconds.has(second))).toEqual([]);
});

test('no letter loses or swaps an accent, and no surrogate pair is split', () => {
  const examples = 'Ọ̀yọ́ Ọ̀ṣun Ìbàdàn Abẹ́òkúta Ilẹ̀ṣà Ẹ̀kìtì Òǹdó Ọ̀wọ̀ Ìjẹ̀bú Àkúrẹ́ Ògbómọ̀ṣọ́ Ẹdẹ Ìkẹjà Ìl𐐨rin Ìw𐐨ta'.split(
    ' ',
  );
  const lettersIn = (names) => names.flatMap((name) => name.normalize('NFC').match(/\P{M}\p{M}*/gu));
  const known = new Set(lettersIn(examples));
  expect(lettersIn(namesOf(examples).next(40)).filter((letter) => !known.has(letter))).toEqual([]);
});

test('the order, Unicode form and repeats of the examples do not count, nor does a curve', () => {
  const others = new Set([...french.map((name) => name.normalize('NFD')).reverse(), french[0], french[10]]);
  expect(new Generator('names').weightBack().names(others).next(50)).toEqual(namesOf(french).next(50));
});

test('next(n) is n calls of next, and the options hold', () => {
  const options = { order: 2, min: 5, max: 6, reject: (name) => name.includes('a') };
  const maker = namesOf(english, options);
  const names = namesOf(english, options).next(100);
  expect(range(100).map(() => maker.next())).toEqual(names);
  expect(names.filter((name) => !/^[A-Z][b-z]{4,5}$/.test(name))).toEqual([]);
  const repeating = namesOf(english, { unique: false });
  // Over 200 seeds, 453 to 530 of the 1,000 were different. If repeats were refused, all would be.
  expect([new Set(repeating.next(1000)).size < 900, repeating.save().given]).toEqual([true, []]);
});

test.each([
  [['Anna', 'Boris', 'Clara'], {}, /have been given.*more examples/],
  [['Bob'], {}, /Give more examples/],
  [english, { reject: () => true }, /reject refused all/],
  [kanji, { min: 9 }, /lower min \(9\)/],
  [['王', '李', '欧阳', '司马', '上官'], {}, /longest example has 2 characters: lower min \(3\)/],
  [['김', '이', '박'], { min: 1 }, /one character.*choose/],
])('when there are too few, it says what to widen and changes nothing (%#)', (examples, options, message) => {
  const rng = new Generator('names');
  const maker = rng.names(examples, options);
  const before = [rng.save(), maker.save()];
  expect(() => maker.next(1000)).toThrow(RangeError);
  expect(() => maker.next(1000)).toThrow(message);
  expect([rng.save(), maker.save()]).toEqual(before);
});

test.each([
  ['a last empty line', `${english.join('\n')}\n`],
  ['CRLF and a byte-order mark', `\ufeff${english.join('\r\n')}\r\n`],
  ['padding and blank lines', english.join(' \t\n\n  ')],
])('a file with %s is as the clean list', (_, text) => {
  expect(namesOf(text.split('\n')).next(50)).toEqual(namesOf(english).next(50));
});

test.each(['()', '[]', '（）'])('the brackets %s come in pairs', ([open, close]) => {
  const examples = ['Halle (Saale)', 'Kempten (Allgäu)', 'Brake (Weser)', 'Hagen', 'Salem', 'Werl', 'Lage'];
  const bracketed = examples.map((name) => name.replace('(', open).replace(')', close));
  const names = namesOf(bracketed, { max: 20 }).next(300);
  const shapes = names.map((name) => [...name].filter((each) => each === open || each === close).join(''));
  expect(new Set(shapes.map((shape) => shape.replaceAll(open + close, '')))).toEqual(new Set(['']));
  expect(shapes).toContain(open + close);
});

test('a bracket that no example pairs is a letter like any other', () => {
  expect(namesOf(english.map((name) => `${name})`)).next()).toMatch(/\)$/);
});

test("the manual's reject leaves Greek words one stress", () => {
  const examples = 'Αθήνα Πάτρα Λάρισα Βόλος Καβάλα Χανιά Ρόδος Τρίκαλα Λαμία Καλαμάτα Κοζάνη Δράμα'.split(' ');
  const block = blockUnder('docs/names.md', 'Other scripts');
  const { hasTwoStresses } = runRecipe(block, { rng: new Generator(1) }, ['hasTwoStresses']);
  const mostStresses = (names) => Math.max(...names.map((name) => name.match(/[άέήίόύώ]/g)?.length ?? 0));
  expect(mostStresses(namesOf(examples).next(100))).toBeGreaterThan(1);
  expect(mostStresses(namesOf(examples, { reject: hasTwoStresses }).next(100))).toBe(1);
});

test('a late name takes few more draws than an early one', () => {
  const rng = new Generator('names');
  let draws = 0;
  const maker = new Generator(() => (draws++, rng.random())).names(english);
  const costs = range(50).map(() => ((draws = 0), maker.next(200), draws));
  // The last 200 of 10,000 names against the first 200. Over 30 seeds the ratio was 2.6, with a standard deviation of 0.18.
  // So this holds the cost near what it is for this seed, and is no bound for all: the dearest of the 30 was 3.01.
  expect(costs[49] / costs[0]).toBeLessThan(3);
});

test('a run never repeats a name, across a save and a patch of the examples, and traces it', () => {
  const buildWith = (examples) => (root) => ({ towns: root.fork('towns').names(examples) });
  const run = new Run('names', buildWith(english));
  const trace = run.trace();
  const before = run.parts.towns.next(300);
  expect(JSON.stringify(trace)).toContain('towns');
  const saved = JSON.stringify(run);
  const patched = Run.from(saved, buildWith([...english.slice(2), 'Bath']));
  expect(patched.fingerprint({ content: true })).not.toBe(run.fingerprint({ content: true }));
  expect(new Set([...before, ...patched.parts.towns.next(300)]).size).toBe(600);
  expect(Run.from(saved, buildWith(english)).parts.towns.next(9)).toEqual(run.parts.towns.next(9));
  expect(() => run.parts.towns.restore({ version: 1, kind: 'names', given: [1] })).toThrow(SnapshotError);
});

test('a save that was read in the wrong encoding is refused, since its names could come again', () => {
  const maker = namesOf(EXAMPLES.russian);
  maker.next(3);
  const garbled = Buffer.from(JSON.stringify(maker)).toString('latin1');
  expect(() => maker.restore(garbled)).toThrow(/wrong encoding/);
});

test('at goes by the seed and labels alone', () => {
  const rng = new Generator('names', { source: 'lcg' });
  const maker = rng.names(english);
  maker.next(500);
  const before = [rng.save(), maker.save()];
  const grid = (names) => range(100).map((i) => names.at(i % 10, Math.floor(i / 10)));
  expect(grid(maker)).toEqual(grid(namesOf(english)));
  expect([rng.save(), maker.save()]).toEqual(before);
  // Labels may share a name. Over 200 seeds, 85 of the 100 differed on average, with a standard deviation of 3.3.
  expect(new Set(grid(maker)).size).toBeGreaterThan(70);
  expect(grid(new Generator('other').names(english))).not.toEqual(grid(maker));
  const secret = 'ab12'.repeat(16);
  expect(grid(new Generator(secret, { source: chacha20 }).names(english))).not.toEqual(
    grid(new Generator(secret).names(english)),
  );
});

test.each([
  [() => namesOf('Ashford Barton'), /not one text/],
  [() => namesOf(['Ashford,Barton']), /split into names/],
  [() => namesOf([]), /examples/],
  [() => namesOf(['Ashford', 7]), /examples\[1\] must be a string/],
  [() => namesOf(['Ashford,Barton', '']), /split into names/],
  [() => namesOf('Ashford\rBarton\r'.split('\n')), /split into names/],
  [() => namesOf(['Ashford\nBarton', 'Harlow']), /examples\[0\].*line break/],
  [() => namesOf(['', ' ']), /not blank/],
  [() => namesOf(english, { min: 13 }), /max must be/],
  [() => namesOf(english, { order: 0 }), /order must be/],
  [() => namesOf(english, { reject: /x/ }), /reject must be/],
  [() => namesOf(english, { maxLength: 9 }), /maxLength/],
  [() => namesOf(english).at(), /labels/],
  [() => namesOf(english).at([1, 2]), /label/],
])('refusal %#', (call, message) => {
  expect(call).toThrow(message);
});
