import fc from 'fast-check';

const sometimes = (arbitrary) => fc.oneof({ weight: 2, arbitrary: fc.constant('') }, arbitrary);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const oneOf = (texts) => fc.constantFrom(...texts.split(' '));

/**
 * Small expressions with every part of the grammar. Those that do not explode take a bounded number of throws.
 * `isReleased` keeps to what 1.1.0 reads.
 */
export function notations({ explodes, isReleased = false }) {
  const spellings = (released, newer) => oneOf(isReleased ? released : `${released} ${newer}`);
  const face = oneOf('1 2 3');
  const faces = joined(oneOf('= < > <= >='), face);
  const pool = joined(
    oneOf('1 1 2 2 3 0 (1d2) (1d3-1)'),
    spellings('d2 d3 d4 d3 dF', 'd(1+2) d(1d2+1)'),
    sometimes(joined(explodes ? spellings('r ro', 'rr') : 'ro', faces)),
    explodes ? sometimes(joined(spellings('! ! !! !p !!p', 'e'), faces)) : '',
    sometimes(joined(spellings('min max', 'mi ma'), face)),
    sometimes(joined(oneOf('k kl d dh'), oneOf('1 1 2 0'))),
    sometimes(joined(isReleased ? '' : sometimes(oneOf('cs')), faces, sometimes(joined('f', faces)))),
  );
  const term = fc.oneof({ weight: 4, arbitrary: pool }, spellings('2 3 -1', '1.5 .1 1d [[1d2]] 2(1d3)'));
  const operation = joined(term, oneOf('+ - * /'), term);
  return fc.oneof(
    pool,
    operation,
    joined(oneOf('floor ceil round abs'), '(', operation, ')', oneOf('+0 /3 *-2')),
    joined(oneOf('min max'), '(', term, ',', term, ')'),
    joined('{', term, ',', term, sometimes(oneOf(',1d2/2 ,2')), '}', sometimes(oneOf('kh kl dh d1 k2'))),
  );
}
