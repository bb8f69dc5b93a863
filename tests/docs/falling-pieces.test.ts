import library from '../../dist/index.js';
import { blockUnder, runRecipe } from './snippets';

const { Generator, Run, restoreAll, saveAll } = library;

const recipe = blockUnder('docs/recipes.md', 'Falling pieces');
const { makeBag, nextPiece, preview } = runRecipe(recipe, library, ['makeBag', 'nextPiece', 'preview']);

const bagOf = (seed) => makeBag(new Generator(seed, { source: 'xoshiro128' }).fork('pieces'));
const deal = (bag, count) => Array.from({ length: count }, () => nextPiece(bag)).join('');

describe('over 100,000 bags', () => {
  const bags = deal(bagOf('many'), 700_000).match(/.{7}/g);

  test('each holds the seven pieces, and all 5,040 orders occur', () => {
    const orders = [...new Set(bags)];
    expect(orders).toHaveLength(5040);
    expect(new Set(orders.map((order) => [...order].sort().join('')))).toEqual(new Set(['IJLOSTZ']));
  });

  test('one in seven starts with the piece that ended the last', () => {
    const repeats = bags.slice(1).filter((bag, i) => bag[0] === bags[i][6]);
    // Within 0.005, which is 4.5 standard deviations.
    expect(repeats.length / bags.length).toBeCloseTo(1 / 7, 2);
  });
});

test('the preview is always the next five pieces, and looking changes nothing', () => {
  const pieces = deal(bagOf('preview'), 75);
  const bag = bagOf('preview');
  for (let i = 0; i < 70; i++) {
    expect(preview(bag).join('')).toBe(pieces.slice(i, i + 5));
    expect(nextPiece(bag)).toBe(pieces[i]);
  }
});

describe.each([0, 1, 2, 3, 4, 5, 6, 7, 8])('a save after %i pieces', (dealt) => {
  const rest = deal(bagOf('saved'), dealt + 30).slice(dealt);

  test('restores into the same bag, and into that of another seed', () => {
    const bag = bagOf('saved');
    deal(bag, dealt);
    const save = JSON.stringify(saveAll(bag));
    deal(bag, 11);
    for (const target of [bag, bagOf('another')]) {
      restoreAll(target, save);
      expect([preview(target).join(''), deal(target, 30)]).toEqual([rest.slice(0, 5), rest]);
    }
  });

  test('loads and rolls back as a part of a run, with the same pieces', () => {
    const build = (rng) => ({ pieces: makeBag(rng.fork('pieces')) });
    const run = new Run('saved', build);
    deal(run.parts.pieces, dealt);
    const save = run.save();
    deal(run.parts.pieces, 11);
    expect(deal(Run.from(JSON.stringify(save), build).parts.pieces, 30)).toBe(rest);
    expect(deal(run.restore(save).parts.pieces, 30)).toBe(rest);
  });
});
