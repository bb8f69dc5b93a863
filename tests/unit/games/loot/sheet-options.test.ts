import { lootFromSheet } from '../../../../src';
import { takeWarnings } from '../../../support/warnings';
import { readLoot } from './recipes';

/** A slash with spaces parts the rows. */
function load(text, options = {}) {
  const doubts = [];
  const file = Buffer.from(text.replaceAll(' / ', '\n'));
  const entries = readLoot(file, { ...options, onDoubt: (message) => doubts.push(message) });
  return { entries, doubts };
}

const MONSTERS = 'monster,item,weight / Goblin,gold,3 / goblin,gem,1 / Troll,gold,1 / Troll,club,?';

test.each([
  ['commodity;freq / metals;20', { columns: { item: 'commodity', weight: 'Freq' } }, [{ item: 'metals', weight: 20 }]],
  [
    'item,min_count,max_count / a,10,50 / b,2, / c,,',
    { columns: { count: ['min_count', 'max_count'] } },
    [{ item: 'a', count: [10, 50] }, { item: 'b', count: [2, 2] }, { item: 'c' }],
  ],
  ['item,weight,chance / axe,3.5,5%', { columns: { weight: null } }, [{ item: 'axe', chance: 0.05 }]],
  ['item,weight,chance / axe,3,75%', { columns: { chance: null } }, [{ item: 'axe', weight: 3 }]],
  ['item,weight,freq / axe,3.5,2', { columns: { weight: 'freq' } }, [{ item: 'axe', weight: 2 }]],
  ['in,item / ship,fuel / fuel,fuel', { table: 'ship' }, [{ item: 'fuel' }]],
  ['id,item / 7,a / 8,b', { columns: { in: 'id' }, table: 7 }, [{ item: 'a' }]],
  ['table,item / x,a / y,b', { columns: { in: 'table' }, table: 'y' }, [{ item: 'b' }]],
  [
    'item,Chance (%) / a,50 / b,0.5 / c,2%',
    { columns: { chance: 'Chance (%)' } },
    [0.5, 0.005, 0.02].map((chance, i) => ({ item: 'abc'[i], chance })),
  ],
  [
    MONSTERS,
    { columns: { in: 'monster' }, table: 'GOBLIN' },
    [
      { item: 'gold', weight: 3 },
      { item: 'gem', weight: 1 },
    ],
  ],
  ['in,item,table / a,,gems / b,club, / gems,ruby,', { table: 'a' }, [{ table: [{ item: 'ruby' }] }]],
  ['in,item,table / ,,gems / gems,ruby, / ,gold,', { table: 'gems' }, [{ item: 'ruby' }]],
])('%s loads with %j', (text, options, entries) => {
  expect(load(text, options)).toStrictEqual({ entries, doubts: [] });
});

test.each([
  ['name,freq / a,1', {}, /name the items' heading in columns.*"name", "freq"/],
  ['Drops / name,freq / a,1', { columns: { item: 'drop' } }, /columns.item is "drop", but.*"name", "freq"/],
  ['item,freq / a,1', { columns: { weight: 'frq' } }, /columns.weight is "frq", but.*"item", "freq"/],
  ['item,freq / a,x', { columns: { weight: 'freq' } }, /row 2, column freq: "x"/],
  [MONSTERS, { columns: { in: 'monster' } }, /pass its name as the option table/],
  [MONSTERS, { columns: { in: 'monster' }, table: 'orc' }, /"orc", but the sheet's tables are "Goblin", "Troll"/],
  [MONSTERS, { table: 'goblin' }, /no column names each row's table/],
  ['in,table / a,a', { table: 'a' }, /within itself/],
  ['in,item,chance / a,x,0.5 / b,y,25', { table: 'a' }, /row 3, column chance: "25" is above 1/],
  ['item,Chance (‰) / a,0.5', { columns: { chance: 'Chance (‰)' } }, /not out of 1/],
  ['item,weight,chance / a,3,75%', {}, /one row drops.*\{ chance: null \}.*by itself.*\{ weight: null \}/],
  ['item,chance / a,1000', {}, /on any scale/],
  ['item,pct / a,0.5', { columns: { chance: 'pct' } }, /could be a percentage or a part of 1/],
  ['item,lo,hi / a,5,2', { columns: { count: ['lo', 'hi'] } }, /column lo and hi: the least, 5, is above/],
  ['tin,4 / iron,10', {}, /needs a header/],
  ['owner,kind,name,weight / cave,Table,bat,9', {}, /the header, row 1, has no cell that says item/],
  ['item,lo,hi / a,,2', { columns: { count: ['lo', 'hi'] } }, /the least is blank/],
  ['item,lo,hi / a,1,1d6', { columns: { count: ['lo', 'hi'] } }, /each must be a whole number/],
])('%s is refused with %j', (text, options, message) => {
  expect(() => load(text, options)).toThrow(message);
});

test.each([
  [{ column: {} }, /each key of options/],
  [{ columns: { freq: 'weight' } }, /each key of columns must be one of item/],
  [{ columns: { weight: 1 } }, /columns.weight must be a heading/],
  [{ columns: { in: ['a', 'b'] } }, /columns.in must be a heading/],
  [{ columns: { count: ['min'] } }, /the least and the most/],
  [{ columns: { weight: 'p', chance: 'P' } }, /given once/],
  [{ table: '' }, /the name of a table/],
  [{ onDoubt: true }, /onDoubt must be/],
])('the options %j are refused', (options, message) => {
  expect(() => lootFromSheet([['item']], options)).toThrow(message);
});

test.each([
  ['item,freq / metals,20 / tools,1', /column "freq".*weights or chances.*\{ weight: "freq" \}/],
  ['item,权重 / a,20 / b,1', /"权重".*weights/],
  ['item,tickets / a,20 / b,1', /"tickets".*weights/],
  ['item, / a,20 / b,1', /column 2.*weights/],
  ['item,weight,drop_chance / a,1,0.5', /"drop_chance".*chances/],
  ['item,weight,luck / a,1,5% / b,1,1/8', /"luck".*chances/],
  ...['min_count', 'MaxAmount', 'quantity', 'qty', 'amount'].map((name) => [`item,weight,${name} / a,1,10`, /counts/]),
  ['item,weight,how many / a,1,2-5 / b,1,2d6', /"how many".*counts/],
  [MONSTERS.replace('?', '1'), /"monster".*tables apart.*\{ in: "monster" \}/],
  ['rank,item,weight / lo,a,1 / lo,b,1 / hi,a,5 / hi,c,1', /"rank".*tables apart/],
  ['item,weight / gold,90% / gem,10% / sword,', /row 4, "sword", has a blank weight/],
  ['item,weight / gold,0.9 / sword, / axe,', /row 3, "sword".*blank weight.*and 1 more/],
  ['item,weight / gold,70 / gem,5%', /row 3.*percentage beside plain numbers/],
  ['item,weight / a,1/381 / b,1/508', /add up to 0.00459/],
  ['id,item,weight / chest,gold,3 / chest,gem,1 / crypt,bone,3', /row 3.*\{ in: "id" \}/],
  ['from,item,chance / slime,potion,0.4 / bat,potion,0.3 / bat,ether,0.2 / core,blade,1', /"from".*tables apart/],
  ['item,weight,min_count,max_count / a,1,1,2', /\{ count: \["min_count", "max_count"\] \}/],
  ['item,chance / SSR,3% / SR,17% / R,80%', /add up to 100%.*\{ weight: "chance" \}/],
  ['d100,item / 01-60,gold / 61-99,dagger / 100,crown', /ranges of a die/],
  ['item,weight / COMMON, / gold,50 / Rare:, / sword,2', /row 2, "COMMON".*title.*1 more/],
  ['item,weight / Gems, / Ruby,3 / Weapons, / Sword,4', /row 2, "Gems".*blank weight among filled.*1 more/],
  ['item,weight,price / Gems,, / Ruby,3,9 / Opal,1,5 / Arms,, / Blades,, / Sword,4,2', /"Gems".*section/],
  ['item,weight / gold,9 / , / Weapons, / Sword,4', /row 4, "Weapons".*section/],
  ['item,rarity / gold,common / crown,legendary', /"rarity".*weights/],
  ['item,weight,Hard Pity / a,1,90', /looks like pity/],
  ['item,weight / gold,9 / #gem,1', /row 3, "#gem".*comment/],
  ['no,item,weight / 1,gold,9 / #2,gem,1', /row 3, "gem".*comment/],
  ['item,weight / gold,60 / gem,5 / Total,65', /row 4, "Total".*totals/],
  ['item,weight / gold,60 / gem,5 / ,65', /row 4.*totals/],
  ['item,weight,Pack Size / ore,1,2-4', /"Pack Size".*counts/],
  ['item,weight / gold,1 / Nothing,9', /row 3, "Nothing".*leave the item blank/],
  ['```csv / item,weight / gold,9 / ```', /row 4.*Markdown/],
])('%s raises one doubt', (text, message) => {
  expect(load(text).doubts).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['in,item / goblin,gold / ,gem / troll,club', { table: 'goblin' }, /row 2.*fill in the table's name/],
  ['in,item / goblin,gems / gems,ruby', { table: 'goblin' }, /"gems".*also the name of a table/],
  ['in,rank,item / a,lo,x / a,lo,y / a,hi,x / a,hi,y', { table: 'a' }, /"rank".*filter the rows/],
  ['tin,4 / iron,10', { columns: { item: 'tin', weight: '4' } }, /row 1.*needs a header/],
  ['item,min,max / a,1,2', { columns: { count: 'max' } }, /\{ count: \["min", "max"\] \}/],
  ['item,Drop Rate / a,0.5 / b,0.05', { columns: { weight: 'Drop Rate' } }, /add up to 0.55/],
  ['item,1 in X / bones,1 / gem,128', { columns: { weight: '1 in X' } }, /a greater number is rarer/],
])('%s raises one doubt with %j', (text, options, message) => {
  expect(load(text, options).doubts).toEqual([expect.stringMatching(message)]);
});

test.each([
  'item,weight,notes,icon,price / a,3,50% off,a.png,0.99 / a,1,2-5 of them,b.png,0.5',
  'item,notes,icon,Price,No. / a,best,12,100,1 / b,,13,250,2',
  'item,weight,min_level,max_stack,weight (kg),crit chance,damage / a,3,5,99,0.5,5%,2d6',
  'item,weight,rarity,type / a,3,common,tool / b,1,common,tool / c,1,rare,food / d,1,rare,food',
  'item,weight,Amount healed,Bonus % / a,3,20,5 / b,1,50,10',
  'item,weight,qty,monster / a,3,1,goblin / b,1,1,goblin',
  'colour,item,weight / #f00,Total Eclipse,33% / #0f0,Totem,33% / #00f,Sum Dum,33%',
  'item,weight / ,50 / gold,30 / gem,20 / sword,',
  'item,weight / sword, / gold,30 / gem,20',
  'item,weight / gold,30 / sword, / gem,20 / axe, / ore,5',
  'item,weight,price / sword,,9 / gold,30,1 / axe,,7 / gem,20,5',
  'item,weight / gold,30 / , / sword, / , / gem,20',
])('%s raises no doubt', (text) => expect(load(text).doubts).toEqual([]));

test('the headings of sections are still read as items', () => {
  const { entries } = load('item,weight / Gems, / Ruby,3 / Weapons, / Sword,4');
  expect(entries.map(({ item }) => item)).toEqual(['Gems', 'Ruby', 'Weapons', 'Sword']);
});

test('numbers may be headings', () => {
  expect(load('name,1,2 / tin,4,5', { columns: { item: 'name', weight: '2', count: '1' } }).doubts).toEqual([]);
});

test('a doubt changes no entry, and goes to the console unless it is asked for', () => {
  const rows = [
    ['item', 'freq'],
    ['metals', 20],
    ['tools', 1],
  ];
  expect([rows].map(lootFromSheet)).toEqual([[{ item: 'metals' }, { item: 'tools' }]]);
  expect(takeWarnings()).toEqual([expect.stringMatching(/^lootFromSheet: column "freq"/)]);
});
