import { CASES } from '../../support/catalogue.mjs';
import { node, quickJs } from './engines';

test('QuickJS gets the same bits as Node from every method', async () => {
  const job = { job: 'survey', draws: 2000, calls: 3 };
  const expected = await node(job);
  expect(Object.keys(expected)).toHaveLength(4 * CASES.length + 1);
  expect(await quickJs(job)).toEqual(expected);
});

test('with no TextEncoder, crypto, btoa or structuredClone, automatic seeds and snapshots work', async () => {
  expect(await quickJs({ job: 'missingGlobals' })).toHaveLength(4);
  const saves = await quickJs({ job: 'save' });
  expect(new Set(saves.map(({ seed }) => seed)).size).toBe(4);
  expect(await node({ job: 'resume', saves })).toEqual(saves.map(({ rest }) => rest));
});

test('with no Intl, a named time zone gets a message that suggests an offset', async () => {
  expect(await node({ job: 'namedZone' })).toBe('2030-03-18T02');
  expect(await quickJs({ job: 'namedZone' })).toMatch(/an offset such as '\+09:00', since this engine has no Intl/);
});
