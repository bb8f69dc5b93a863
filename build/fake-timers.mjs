// `@sinonjs/fake-timers` asks for Node's modules and the real global object, only to install itself there.
// We use its clock alone, so it gets empty ones, and `seedwright/testing` runs in a browser.

const PREFIX = '\0stand-in:';

const EMPTY = 'export default {};';

const STAND_INS = {
  '@sinonjs/commons': 'export default { global: { Date } };',
  perf_hooks: EMPTY,
  timers: EMPTY,
  'timers/promises': EMPTY,
  util: EMPTY,
  vm: EMPTY,
};

export const fakeTimersAlone = () => ({
  name: 'fake-timers-alone',
  resolveId: (id) => (Object.hasOwn(STAND_INS, id) ? PREFIX + id : null),
  // The library's notes to its own linter would be read by a user's.
  renderChunk: (code) => code.replace(/^\s*\/\/ eslint-.*\n/gm, ''),
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS[id.slice(PREFIX.length)] : null),
});
