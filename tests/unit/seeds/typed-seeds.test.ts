import fc from 'fast-check';
import { cleanSeed, seedCode, timeSeed } from '../../../src';
import { range } from '../../support/statistics';

test('seed codes are fresh, clean, and use all of their alphabet and no more', () => {
  const codes = range(1000).map(() => seedCode());
  expect(
    new Set(codes.map(cleanSeed).filter((code, i) => code.length === 8 && code === codes[i])).size,
  ).toBeGreaterThan(998);
  expect([...new Set(codes.join(''))].sort().join('')).toBe('23456789ABCDEFGHJKMNPQRSTUVWXYZ');
  expect(seedCode(100)).toHaveLength(100);
  for (const length of [0, 1.5, 1001]) expect(() => seedCode(length)).toThrow(RangeError);
});

test.each([
  [
    'FLYING PANDA',
    [
      ' flying\t\r\n panda ',
      'Flying\u00a0Panda',
      'ｆｌｙｉｎｇ\u3000ｐａｎｄａ',
      '\ufeff\u202aﬂy\u00ading \u200b panda\u{e0041}\0',
    ],
  ],
  ['SJÓR', ['sjo\u0301r', 'sjo\u200d\u0301r']],
  ['A-B', ['a–b', 'a—b', 'a−b', 'a‑b', 'a﹘b']],
  [`IT'S "X"`, ['it’s “x”', 'it´s „x“', 'it`s «x»', 'it′s ″x″']],
  ['STRASSE', ['Straße', 'STRAẞE']],
  ['❤', ['❤\ufe0f']],
  ['', [' \u200b ']],
])('cleanSeed gives %j', (clean, typed) => {
  expect(typed.map(cleanSeed)).toEqual(typed.map(() => clean));
});

test('cleaning twice changes nothing', () => {
  const isStable = (text) => cleanSeed(cleanSeed(text)) === cleanSeed(text);
  expect(range(0x20000).filter((code) => !isStable(`a${String.fromCodePoint(code)}b`))).toEqual([]);
  fc.assert(fc.property(fc.string({ unit: 'binary' }), isStable), { seed: 1, numRuns: 3000 });
  expect(() => cleanSeed(42)).toThrow(TypeError);
});

describe('timeSeed in a zone', () => {
  test.each([
    ['America/New_York', 'day', '2030-03-10T05:00Z', '2030-03-11T04:00Z', '2030-03-10'],
    ['America/New_York', 'day', '2030-11-03T04:00Z', '2030-11-04T05:00Z', '2030-11-03'],
    ['America/Sao_Paulo', 'day', '2018-11-04T03:00Z', '2018-11-05T02:00Z', '2018-11-04'],
    ['Australia/Lord_Howe', 'day', '2030-04-06T13:00Z', '2030-04-07T13:30Z', '2030-04-07'],
    ['Asia/Kolkata', 'hour', '2030-05-17T18:30Z', '2030-05-17T19:30Z', '2030-05-18T00'],
    ['Asia/Kathmandu', 'month', '2029-12-31T18:15Z', '2030-01-31T18:15Z', '2030-01'],
    ['Pacific/Kiritimati', 'week', '2020-12-27T10:00Z', '2021-01-03T10:00Z', '2020-W53'],
    ['+09:00', 'day', '2030-05-16T15:00Z', '2030-05-17T15:00Z', '2030-05-17'],
    ['-0330', 'day', '2030-05-17T03:30Z', '2030-05-18T03:30Z', '2030-05-17'],
  ])('%s holds for the %s from %s', (timeZone, unit, from, to, text) => {
    const at = (time) => timeSeed(time, unit, { timeZone });
    const [start, end] = [Date.parse(from), Date.parse(to)];
    expect([at(start - 1) === text, at(start), at(end - 1), at(end) === text]).toEqual([false, text, text, false]);
  });

  test("agrees with Intl's own dates in every zone", () => {
    const property = fc.property(
      fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
      fc.integer({ min: -3e12, max: 3e12 }),
      (timeZone, time) => {
        expect(timeSeed(time, 'minute', { timeZone })).toBe(
          new Date(time).toLocaleString('sv', { timeZone }).slice(0, 16).replace(' ', 'T'),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each(['Mars/Olympus', '+24:00', '', 9])('%j is refused', (timeZone) => {
    expect(() => timeSeed(0, 'day', { timeZone })).toThrow(/^timeSeed: timeZone must be/);
  });
});
