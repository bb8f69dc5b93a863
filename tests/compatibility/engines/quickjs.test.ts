// What the package does on an engine that has only the language. tests/integration/engines.test.ts compares the bits.

import { node, quickJs } from './engines';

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
