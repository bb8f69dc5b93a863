import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readWorkbook } from './recipes';

const bytesOf = (name) => new Uint8Array(readFileSync(join(__dirname, 'workbooks', `${name}.xlsx`)));
const saved = bytesOf('libreoffice');

test('percentages keep the digits that their format hides', () => {
  expect(readWorkbook(saved, 'percentages')).toEqual([
    { item: 'gem', chance: 0.07 },
    { item: 'crown', chance: 0.0004 },
    { item: 'map', chance: 0.005 },
  ]);
});

test('formulas give their results', () => {
  expect(readWorkbook(saved, 'formulas')).toEqual([
    { item: 'gem', weight: 3 },
    { item: 'gems', weight: 6 },
    { item: null, weight: 4 },
  ]);
});

test('a merged cell counts in each row that it covers', () => {
  expect(readWorkbook(saved, 'merged', { columns: { in: 'monster' }, table: 'goblin' })).toEqual([
    { item: 'gold', weight: 2 },
    { item: 'gem', weight: 2 },
  ]);
});

test.each([
  ['libreoffice', 'section', /row 3, column weight: "Rare" is no number/],
  ['libreoffice', 'date', /row 2, column count: the cell looks like a date/],
  ['libreoffice', 'division', /Cell B3 holds the error #DIV\/0!/],
  ['libreoffice', 'reference', /Cell B3 holds the error #REF!/],
  ['libreoffice', 'Sheet1', /no tab Sheet1, only percentages, formulas/],
  ['scripted', 'formulas', /Cell A3 has a formula with no result/],
])('in %s.xlsx, the tab %s is refused', (file, tab, message) => {
  expect(() => readWorkbook(bytesOf(file), tab)).toThrow(message);
});
