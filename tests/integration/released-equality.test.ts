// Users' tests compare the library's objects with toEqual, so a new field must not tell two apart.

import fc from 'fast-check';
import library from '../../dist/index.js';
import { RELEASES } from '../support/releases.mjs';
import { equalInRuns, equalOutsideRuns, lonePrograms, runPrograms } from '../support/twins.mjs';
import { releasedLibrary } from './support/released';

/** The programs use kept parts and `saveable`. */
const VERSIONS = RELEASES.map(({ version }) => version).filter((version) => !['1.0.0', '1.1.0'].includes(version));

describe.each([
  ['in runs', runPrograms, equalInRuns],
  ['outside runs', lonePrograms, equalOutsideRuns],
])('objects %s', (_, programs, equalOn) => {
  function check(earlier, later) {
    const holds = (program) => {
      const stillEqual = equalOn(later, program);
      expect(equalOn(earlier, program).filter((name) => !stillEqual.includes(name))).toEqual([]);
    };
    fc.assert(fc.property(programs, holds), { seed: 34, numRuns: 1000 });
  }

  test.each(VERSIONS)('that were deep-equal on %s still are', (version) => {
    check(releasedLibrary(version), library);
  });

  test('show the caches of 1.3.0 to this check', () => {
    expect(() => check(releasedLibrary('1.2.0'), releasedLibrary('1.3.0'))).toThrow(/Property failed/);
  });
});
