import { ROOT, run } from './support/workspace';

const simulate = (...args) => run(ROOT, process.execPath, 'docs/examples/monte-carlo/main.mjs', ...args);

test('the result is identical on 1, 2 and 8 workers, and depends on the seed', () => {
  const result = simulate('1');
  // A compound Poisson sum has the mean count times the mean claim. Its standard error here is 0.02.
  expect(Number(result.match(/claims in a year: (\S+)/)[1])).toBeCloseTo(40 * Math.exp(1.2 ** 2 / 2), 0);
  expect([simulate('2'), simulate('8')]).toEqual([result, result]);
  expect(simulate('2', 'another seed')).not.toBe(result);
});
