import { jStat } from 'jstat';
import { Generator, SnapshotError } from '../../../../src';
import { LARGEST_DRAW, giving } from '../../../support/sources';
import { expectChances, expectFit, range } from '../../../support/statistics';

const normal = (x) => jStat.normal.cdf(x, 10, 15);

describe.each([
  [{ distribution: 'exponential', mean: 20 }, (x) => jStat.exponential.cdf(x, 1 / 20)],
  [{ distribution: 'uniform', min: 5, max: 30 }, (x) => (x - 5) / 25],
  [{ distribution: 'gaussian', mean: 10, stdev: 15 }, (x) => (normal(x) - normal(0)) / (1 - normal(0))],
  [(rng) => rng.gamma(2, 8), (x) => jStat.gamma.cdf(x, 2, 8)],
])('with the interval %p', (interval, cdf) => {
  const make = (options, rng = new Generator('slices')) => rng.eventProcess({ interval, ...options });

  test('the delays fit, and add up to the times', () => {
    const events = make({ maxEvents: 100_000 }).advance(1e15);
    expectFit((i) => events[i].delay, cdf, 100_000);
    expect(
      events.findIndex(({ count, delay, time }, i) => count !== i || time !== (events[i - 1]?.time ?? 0) + delay),
    ).toBe(-1);
  });

  test.each([1, 16.67])('slices of %p ms give the events of one step', (slice) => {
    const process = make();
    expect(range(5000).flatMap(() => process.advance(slice))).toEqual(make().advance(5000 * slice));
  });

  test('a save in the middle of an interval changes nothing', () => {
    const rng = new Generator('slices');
    const process = make({}, rng);
    const before = process.advance(333.3);
    const loaded = make({}, Generator.from(JSON.stringify(rng))).restore(JSON.stringify(process));
    expect([...before, ...loaded.advance(666.7)]).toEqual(make().advance(1000));
  });
});

test('counts per window are Poisson', () => {
  const process = new Generator('windows').poissonProcess(50);
  const chances = [...range(8).map((k) => jStat.poisson.pdf(k, 2)), 1 - jStat.poisson.cdf(7, 2)];
  expectChances(() => Math.min(process.advance(100).length, 8), chances);
});

const steady = (ms, onEvent) => new Generator(1).eventProcess({ interval: () => ms }, onEvent);

test('rounding does not build up over many small steps', () => {
  const process = steady(100);
  expect(range(1000).flatMap(() => process.advance(0.1))).toHaveLength(1);
});

test('a new interval takes effect from the next one, and is saved', () => {
  const fixed = (ms) => ({ distribution: 'uniform', min: ms, max: ms });
  const process = new Generator(1).eventProcess({ interval: fixed(100) });
  process.advance(150);
  process.interval = fixed(10);
  const loaded = new Generator(1).poissonProcess(5).restore(process.save());
  for (const each of [process, loaded]) expect(each.advance(70).map(({ time }) => time)).toEqual([200, 210, 220]);
  expect(() => (process.interval = fixed(0))).toThrow(RangeError);
  expect(() => loaded.restore(steady(1).save())).toThrow(SnapshotError);
});

test('an interval set in onEvent applies at once', () => {
  const process = steady(100, () => (process.interval = () => 1));
  expect(process.advance(102).map(({ time }) => time)).toEqual([100, 101, 102]);
});

test('an error in onEvent comes out, and no later event is lost', () => {
  const seen = [];
  const process = steady(10, ({ count }) => {
    if (seen.push(count) === 2) throw new Error('boom');
  });
  expect(() => process.advance(40)).toThrow('boom');
  process.advance(0);
  expect(seen).toEqual([0, 1, 2, 3]);
});

test('advance inside onEvent is refused', () => {
  const process = steady(1, () => process.advance(1));
  expect(() => process.advance(1)).toThrow(/advancing already/);
});

test.each([0, -1, NaN, Infinity, '5', undefined])('%p is no mean and no interval', (ms) => {
  expect(() => new Generator(1).poissonProcess(ms)).toThrow(/^poissonProcess: mean must be/);
  expect(() => new Generator(1).eventProcess({ interval: { distribution: 'gaussian', mean: ms, stdev: 1 } })).toThrow(
    /mean must be/,
  );
  expect(() => steady(ms).advance(1)).toThrow(/interval function's result must be/);
});

test.each([
  {},
  { interval: 5 },
  { interval: { distribution: 'normal' } },
  { interval: { distribution: 'uniform', min: 2, max: 1 } },
  { interval: { distribution: 'exponential', mean: 1, stdev: 1 } },
  { interval: () => 1, maxEvents: 0 },
  { interval: () => 1, max: 1 },
])('the options %j are refused', (options) => {
  expect(() => new Generator(1).eventProcess(options)).toThrow(/^eventProcess: .* must be/);
});

test('a step of more than 2^24 events is refused', () => {
  const rng = new Generator(1);
  const process = rng.poissonProcess(1);
  const before = JSON.stringify([rng, process]);
  expect(() => process.advance(2 ** 24 + 1)).toThrow(/at most 2\^24 events/);
  expect(JSON.stringify([rng, process])).toBe(before);

  const custom = steady(1);
  expect(() => custom.advance(2 ** 24 + 1)).toThrow(/at most 2\^24 events/);
  expect(custom.advance(3)).toHaveLength(3);
});

test('a source that gives only empty intervals is stuck, and no busy loop', () => {
  const stuck = giving(0).eventProcess({ interval: { distribution: 'uniform', min: 0, max: 1 } });
  expect(() => stuck.advance(1)).toThrow(/stuck/);
  expect(() => stuck.start()).toThrow(/stuck/);
});

test('backoff is even below a limit that doubles up to the cap', () => {
  const rng = new Generator('retry');
  expectFit(
    () => rng.backoff(3),
    (x) => x / 800,
  );
  expect([0, 1, 8, 9, 1e9].map((attempt) => giving(0.5).backoff(attempt))).toEqual([50, 100, 12_800, 15_000, 15_000]);
  expect(giving(LARGEST_DRAW).backoff(9, { base: 1, cap: 7 })).toBeLessThan(7);
});

test.each(['interval', 'onEvent'])(
  'if the %s function throws, the next step gives every event, also after a save',
  (thrower) => {
    let calls = 0;
    const call = (name) => {
      if (name === thrower && ++calls === 3) throw new Error('boom');
      return 10;
    };
    const process = new Generator(1).eventProcess({ interval: () => call('interval') }, () => call('onEvent'));
    expect(() => process.advance(35)).toThrow('boom');
    for (const each of [steady(10).restore(JSON.stringify(process)), process]) {
      expect([each.advance(0).map(({ time }) => time), each.advance(0)]).toEqual([[10, 20, 30], []]);
    }
  },
);
