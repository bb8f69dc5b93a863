import library from '../../dist/index.js';
import { blockUnder, runRecipe } from './snippets';

const recipe = blockUnder('docs/recipes.md', 'A daily puzzle');

const wordsOf = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix} ${i}`);

function answersOf(newWords, days) {
  const { NEW_WORDS, wordOf } = runRecipe(recipe, library, ['NEW_WORDS', 'wordOf']);
  NEW_WORDS.clear();
  for (const [day, words] of Object.entries(newWords)) NEW_WORDS.set(Number(day), words);
  return Array.from({ length: days }, (_, day) => wordOf(day));
}

test('2,315 words do not repeat in a year', () => {
  expect(new Set(answersOf({ 0: wordsOf('old', 2315) }, 365)).size).toBe(365);
});

test('each round has every word once, in an order of its own', () => {
  const words = wordsOf('old', 20);
  const answers = answersOf({ 0: words }, 60);
  const rounds = [0, 20, 40].map((first) => answers.slice(first, first + 20));
  for (const round of rounds) expect([...round].sort()).toEqual([...words].sort());
  expect(new Set(rounds.map(String)).size).toBe(3);
});

test.each([1, 19, 20, 21, 47])('words that join on day %i leave earlier days alone, and come in that round', (day) => {
  const [old, added] = [wordsOf('old', 20), wordsOf('new', 5)];
  const before = answersOf({ 0: old }, day);
  const after = answersOf({ 0: old, [day]: added }, day + 25);
  expect(after.slice(0, day)).toEqual(before);
  expect(after.slice(day)).toEqual(expect.arrayContaining(added));
});

test('the day changes at midnight in UTC', () => {
  const { dayOf } = runRecipe(recipe, library, ['dayOf']);
  const times = ['2030-01-01T00:00:00Z', '2030-01-01T23:59:59Z', '2030-01-02T00:00:00Z'];
  expect(times.map((time) => dayOf(new Date(time)))).toEqual([0, 0, 1]);
});
