// Users' tests compare the library's objects with toEqual, so a new field must not tell two apart.

import fc from 'fast-check';
import { SURVEYED_RELEASES } from '../support/releases.mjs';
import { equalInRuns, equalOutsideRuns, lonePrograms, runPrograms } from '../support/twins.mjs';
import { releasedLibrary, todaysLibrary } from './support/released';

const library = todaysLibrary();

/** The programs use kept parts and `saveable`. */
const VERSIONS = SURVEYED_RELEASES.map(({ version }) => version).filter(
  (version) => !['1.0.0', '1.1.0'].includes(version),
);

/** The control: today's package, with a cache that a mere look leaves in a plain field. */
function withCache(Class) {
  return class extends Class {
    fingerprint(...args) {
      this.cached = super.fingerprint(...args);
      return this.cached;
    }
  };
}
const withCaches = { ...library, Generator: withCache(library.Generator), Run: withCache(library.Run) };

describe.each([
  ['in runs', runPrograms, equalInRuns],
  ['outside runs', lonePrograms, equalOutsideRuns],
])('objects %s', (_, programs, equalOn) => {
  const SAMPLE = { seed: 34, numRuns: 1000 };

  /** What was equal on the earlier library, and is not on the later. */
  function toldApart(earlier, later, program) {
    const stillEqual = equalOn(later, program);
    return equalOn(earlier, program).filter((name) => !stillEqual.includes(name));
  }

  test.each(VERSIONS)('that were deep-equal on %s still are', (version) => {
    const released = releasedLibrary(version);
    const holds = (program) => void expect(toldApart(released, library, program)).toEqual([]);
    fc.assert(fc.property(programs, holds), SAMPLE);
  });

  test('show a cache in a plain field to this check', () => {
    const showsCache = (program) => toldApart(library, withCaches, program).length > 0;
    expect(fc.sample(programs, SAMPLE).some(showsCache)).toBe(true);
  });
});
