import Papa from 'papaparse';
import { Generator, lootFromSheet } from '../../../../src';
import { readLoot } from './recipes';

const CELLS = [
  ['item', 'table', 'in', 'weight', 'chance', 'count', 'pity', 'notes'],
  ['gold, loose', '', '', '60.5', '', '2d6 x 10', '', 'a "note", with; signs'],
  ['épée', '', '', '0.25', '', '2-5', '', ''],
  ['', '', '', '10', '', '', '', 'nothing'],
  ['', 'gems', '', '1', '', '', '10', ''],
  ['=1+1', '', 'gems', '', '', '', '', ''],
  ['__proto__', '', 'gems', '3', '', '1', '', ''],
  ['map', '', '', '', '2.5%', '', '', ''],
];

const CLEAN = [
  { item: 'gold, loose', weight: 60.5, count: '2d6 x 10' },
  { item: 'épée', weight: 0.25, count: [2, 5] },
  { item: null, weight: 10 },
  { table: [{ item: '=1+1' }, { item: '__proto__', weight: 3, count: 1 }], weight: 1, pity: 10 },
  { item: 'map', chance: 0.025 },
];

const BLANK = Array(8).fill('');
const german = CELLS.map((row) => row.map((cell) => cell.replace(/^(\d+)\.(\d+%?)$/, '$1,$2')));
const csv = (rows, options?) => Papa.unparse(rows, options);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const FILES = {
  clean: csv(CELLS),
  'semicolons and decimal commas': csv(german, { delimiter: ';' }),
  'a line that names the separator': `sep=;\r\n${csv(german, { delimiter: ';' })}`,
  'a byte-order mark': `\ufeff${csv(CELLS, { quotes: true })}`,
  'UTF-16 with tabs': utf16(csv(german, { delimiter: '\t' })),
  'UTF-16, big-endian': utf16(csv(CELLS)).swap16(),
  'a title row': csv([['Loot table, version 2', ...BLANK.slice(1)], BLANK, ...CELLS]),
  'a short title': `Loot table, v2\n\n\n${csv(german, { delimiter: ';', newline: '\n' })}\n\n`,
  'other case and spaces': csv(
    CELLS.map((row, i) => row.map((cell, column) => (i === 0 || column === 2 ? ` ${cell.toUpperCase()} ` : cell))),
  ),
  'empty rows': csv(CELLS.flatMap((row) => [row, BLANK, []])),
  'both CRLF and LF': `${csv(CELLS.slice(0, 3))}\n${csv(CELLS.slice(3, 5), { newline: '\n' })}\r\n${csv(CELLS.slice(5))}`,
  'CR alone': csv(CELLS, { newline: '\r' }),
  'a title with our words': `Item drop chance by monster\n${csv(german, { delimiter: ';' })}`,
  'a heading with a semicolon': csv(CELLS).replace('notes', '"notes; misc"'),
  'a heading with a comma': csv(german, { delimiter: ';' }).replace('notes', 'notes, misc'),
  'a heading with a tab': csv(CELLS).replace('notes', '"notes\tmisc"'),
  'a note of two lines': csv(CELLS).replace('nothing', '"no\r\nthing"'),
  'other columns first': csv(CELLS.map((row) => row.toReversed())),
};

test.each(Object.entries(FILES))("the docs' recipe reads a file with %s", (_, file) => {
  expect(readLoot(Buffer.from(file))).toStrictEqual(CLEAN);
});

test.each(['clean', 'a title row', 'empty rows', 'other case and spaces'])(
  'records and typed cells of %s give the same',
  (name) => {
    for (const options of [{ header: true }, { dynamicTyping: true }, { header: true, dynamicTyping: true }]) {
      expect(
        lootFromSheet(Papa.parse(FILES[name], { ...options, transformHeader: (cell, i) => cell || `blank ${i}` }).data),
      ).toStrictEqual(CLEAN);
    }
  },
);

test('odd names are just items', () => {
  const odds = new Generator(1).lootTable(CLEAN[3].table).odds();
  expect(odds).toEqual([
    { item: '=1+1', chance: 0.25 },
    { item: '__proto__', chance: 0.75 },
  ]);
  expect(lootFromSheet([{ item: 0, in: 'constructor' }, { table: 'constructor' }])).toEqual([{ table: [{ item: 0 }] }]);
});

test.each([
  [() => readLoot(Buffer.from(FILES.clean, 'latin1')), /row 3, column item.*wrong encoding/],
  [() => lootFromSheet(Papa.parse(utf16(FILES.clean).toString('utf8')).data), /UTF-16/],
  [() => lootFromSheet(Papa.parse('item;weight\na;1', { delimiter: ',' }).data), /right delimiter/],
  [() => lootFromSheet(Papa.parse('item,weight\na,0,5').data), /row 2.*comma had split/],
  [() => lootFromSheet(Papa.parse('item,weight\na,0,5', { header: true }).data), /row 2.*comma had split/],
  [() => lootFromSheet(FILES.clean), /not the file itself/],
  [() => lootFromSheet([['name', 'weight']]), /no row has a cell that says item/],
  [() => lootFromSheet([['item', 'Weight', 'weight']]), /two columns/],
  [
    () =>
      lootFromSheet([
        ['item', 'chance'],
        ['a', '5%'],
        ['RARE DROPS', ''],
      ]),
    /row 3, column chance: it is blank/,
  ],
  [() => lootFromSheet(Papa.parse('Item,Drop,\n,Weight,Count\ngold,90,5').data), /row 2, column weight.*one row/],
  [() => lootFromSheet(Papa.parse('Item,\nItem,Chance\ngold,5%').data), /row 2, column chance.*one row/],
  [() => lootFromSheet([['item', 'Drop chance']]), /"Drop chance" would be passed over/],
  [() => lootFromSheet([['item', 'Weight (%)']]), /"Weight \(%\)" would be passed over/],
  [() => readLoot(Buffer.from('item,weight,drop chance\na,3,\nb,,5%')), /"drop chance" would be passed over/],
  [() => readLoot(Buffer.from('item,weight,notes\na,1,"best\nb,1,')), /Row 2: Quoted field unterminated/],
  [() => readLoot(Buffer.from('item\tweight\n"Lucky" coin\t1\nb\t1')), /Row 2: .*quote/],
  [() => lootFromSheet([{ item: 'a', in: 'gem' }]), /row 2, column in: "gem" is no table/],
  [() => lootFromSheet([{ table: 'gem' }]), /column table: "gem" is in no row/],
  [() => lootFromSheet([{ table: 'a' }, { table: 'a', in: 'a' }]), /row 3.*within itself/],
  [() => lootFromSheet([{ item: 'a', table: 'b' }]), /use the column "in"/],
  [() => lootFromSheet([{ item: 'a', weight: 1, chance: 1 }]), /leave one blank/],
  [() => lootFromSheet([{ item: '', count: 2 }]), /column item: it is blank/],
  [
    () =>
      lootFromSheet([
        { item: 'a', weight: '1.234' },
        { item: 'b', weight: '0,5' },
      ]),
    /could be 1234 or 1.234/,
  ],
])('mistake %# names its cause', (read, message) => expect(read).toThrow(message));

test('three decimals are read where another cell shows that the point marks decimals', () => {
  expect(readLoot(Buffer.from('item,weight\na,1.125\nb,0.5'))[0].weight).toBe(1.125);
});

test("a first entry may have a column's name as a note", () => {
  expect(readLoot(Buffer.from('item,weight,kind\ndice,2,chance'))).toEqual([{ item: 'dice', weight: 2 }]);
});

const cell = (column, value) =>
  lootFromSheet([
    ['item', column],
    ['a', value],
  ])[0][column];

test.each([
  ['chance', ['5%', '5 %', '0,05', '.05', '1/20', '1 in 20', '1 IN 20', '5E-02', '５％', 0.05], 0.05],
  ['chance', ['1', '100%', '1.000', 1 + 1e-12], 1],
  ['chance', ['0,7%', '0.007', '0,007'], 0.007],
  ['weight', ['1234567', '1,234,567', '1.234.567', '1 234 567', "1'234'567"], 1_234_567],
  ['weight', ['1.1250', '1,1250'], 1.125],
  ['chance', ['½'], 0.5],
  ['count', ['2-5', '2 – 5', '2-5 [coins]'], [2, 5]],
  ['count', ['3', '3.0', 3], 3],
  ['count', ['46058'], 46_058],
  ['count', ['4dF + 4'], '4dF + 4'],
  ['count', ['max(1, 1d4 - 1)'], 'max(1, 1d4 - 1)'],
])('a %s of %j is %j', (column, values, expected) => {
  expect(values.map((value) => cell(column, value))).toEqual(values.map(() => expected));
});

test.each([
  ['weight', ['1,000', '1.000', '1.024', '12,345', '1 in 1,000', '1/8.192'], /could be \d+ or/],
  ['weight', ['1½', '1/10³', '10²'], /a power or a mixed fraction/],
  ['count', ['1,000', '2d6 x 1.000'], /could be 1000 or 1:/],
  ['chance', ['5', 5], /write 5% or 1 in 5/],
  [
    'count',
    [
      '02-May',
      '2-May',
      'Feb-05',
      '5-Mrz',
      '05.янв',
      '05. Feb',
      '2/5/2026',
      '2026-02-05',
      '05.02.2026',
      '2/5',
      '02-05',
      '2月5日',
      46_058,
      36_927,
      new Date(0),
    ],
    /looks like a date/,
  ],
  ['chance', ['12-Jan', '1/12/2026'], /looks like a date/],
  ['weight', ['about 60', 'maybe 5', '60 or so', '5 marks'], /is no number, such as/],
  ['count', ['about 60', '3 coins'], /is no number, range or dice/],
  ['weight', ['lots', '#DIV/0!', '=A1', '-1', '1/0', true, NaN], /number/],
  ['count', ['5-2'], /greater number first/],
  ['count', ['1.5', '1d6/2', 'few'], /whole number|no number, range or dice/],
  ['pity', ['0', '2,5', '100%'], /at least 1/],
])('a %s of %j is refused with its row and column', (column, values, message) => {
  for (const value of values) {
    expect(() => cell(column, value)).toThrow(`row 2, column ${column}`);
    expect(() => cell(column, value)).toThrow(message);
  }
});
