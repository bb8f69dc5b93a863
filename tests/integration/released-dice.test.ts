import fc from 'fast-check';
import { notations } from '../support/notations';
import { releasedLibrary, todaysLibrary } from './support/released';

const library = todaysLibrary();
const released = releasedLibrary('1.1.0');

// Names that could also be read as dice, functions or modifiers.
const VARIABLES = {
  a: 2,
  b: 3,
  'a-b': 7,
  'a-1': 7,
  'a-d6': 7,
  d: 7,
  d6: 7,
  dF: 7,
  L: 7,
  h: 7,
  Lr: 7,
  min: 7,
  x: 7,
  e: 7,
  w: 7,
  f1: 7,
};

// Most of the strings are refused, and the stack traces of those errors would take half of the time.
const { stackTraceLimit } = Error;
beforeAll(() => void (Error.stackTraceLimit = 0));
afterAll(() => void (Error.stackTraceLimit = stackTraceLimit));

test('every string that 1.1.0 accepted keeps its rolls, but for r!=', () => {
  const token = fc.constantFrom(
    ...'ddDFw%!!+--*/()012366  <>=xkhlrropf,eLa',
    ...'kh dl df d6 d6 d6 2d8 3d4 4dF ro !! !p != min max -L -h [a] [#] @a @b { } abs( min( (d4) \u2212'.split(' '),
  );
  const tail = fc.string({ unit: token, maxLength: 6 });
  const texts = fc.oneof(notations({ explodes: true, isReleased: true }), tail, {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom('4d6', '3dF', '@a', '1+', '4d6>3'), tail).map((parts) => parts.join('')),
  });
  const rollsOf = ({ Generator }, text) => new Generator(1, { source: 'xoshiro128' }).dice(text, VARIABLES).next(4);
  const accepted = new Set();
  const changed = [];
  for (const text of new Set(fc.sample(texts, { seed: 19, numRuns: 300_000 }))) {
    let then;
    try {
      then = JSON.stringify(rollsOf(released, text));
    } catch {
      continue;
    }
    accepted.add(text);
    try {
      if (JSON.stringify(rollsOf(library, text)) !== then) changed.push(text);
    } catch (error) {
      if (!/r\s*o?\s*!=/i.test(text)) changed.push(`${text}: ${error.message}`);
    }
  }
  expect(changed.slice(0, 20)).toEqual([]);
  expect(accepted.size).toBeGreaterThan(20_000);
});
