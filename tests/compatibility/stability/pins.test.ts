// These values are a promise to users. If one fails, mend the code and leave the pin.

import { PINNED_CASES } from './pinned-cases.mjs';
import pins from './pins.json';
import { TWISTERS, replay } from './twisters';

/** Some cases pin what is warned of: a fill into too narrow an array, and fractional bounds or seeds on a float algorithm. */
const EXPECTED_WARNINGS = /^seedwright: (fill .* your \w+Array|A bound with a fraction|mulberry32 cuts its seed)/;

const isUnexpected = (warning) => !EXPECTED_WARNINGS.test(warning);

test('every pin has its case, and every case its pin', () => {
  expect(Object.keys(PINNED_CASES).sort()).toEqual(Object.keys(pins).sort());
});

describe.each(TWISTERS)('on the built package, with the twister in $language', ({ hasWebAssembly }) => {
  let outcomes, kernelCalls, methods;
  beforeAll(() => {
    ({ outcomes, kernelCalls, methods } = replay('pins', Object.keys(pins), hasWebAssembly));
  });

  test.each(Object.keys(pins))('%s is unchanged', (name) => {
    const { warnings, ...outcome } = outcomes[name];
    expect(outcome).toEqual({ result: pins[name] });
    expect(warnings.filter(isUnexpected)).toEqual([]);
  });

  test('every public method of a generator or helper is called by a pinned case', () => {
    expect(methods.all.length).toBeGreaterThan(100);
    expect(methods.uncalled).toEqual([]);
  });

  test(`the WebAssembly makes ${hasWebAssembly ? 'both blocks and floats' : 'nothing'}`, () => {
    expect([kernelCalls.twist > 0, kernelCalls.toFloats > 0]).toEqual([hasWebAssembly, hasWebAssembly]);
  });
});
