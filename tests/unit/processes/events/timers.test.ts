import { Readable } from 'node:stream';
import { Generator } from '../../../../src';

const HOUR = 3_600_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

function steady(ms, act, options) {
  const events = [];
  const process = new Generator(1).eventProcess({ interval: () => ms, ...options }, (event) => {
    events.push(event);
    act?.(process, event);
  });
  return { process, events };
}

test.each([500, 2, 0.1])('timers give the events of game time, at a mean of %p ms', (mean) => {
  const events = [];
  new Generator('same').poissonProcess(mean, (event) => events.push(event)).start();
  jest.advanceTimersByTime(3000);
  expect(events).toEqual(new Generator('same').poissonProcess(mean).advance(3000));
});

test('an interval of 999 hours waits that long', () => {
  const { process, events } = steady(999 * HOUR);
  process.start();
  jest.advanceTimersByTime(999 * HOUR - 1);
  expect(events).toHaveLength(0);
  jest.advanceTimersByTime(1);
  expect(events).toHaveLength(1);
});

test.each([
  [['start', 'start'], 1],
  [['start', 'stop', 'start'], 1],
  [['stop'], 0],
  [['start', 'stop', 'stop'], 0],
  [['toggle'], 1],
  [['toggle', 'toggle'], 0],
])('%j leaves %i timers', (calls, timers) => {
  const outside = steady(10).process;
  for (const call of calls) outside[call]();
  expect([jest.getTimerCount(), outside.running]).toEqual([timers, timers === 1]);
});

test('stop drops the pending event, and start counts from 0', () => {
  const { process, events } = steady(100);
  process.start();
  jest.advanceTimersByTime(190);
  process.stop().start();
  jest.advanceTimersByTime(99);
  expect(events).toHaveLength(1);
  jest.advanceTimersByTime(1);
  expect(events).toEqual(Array(2).fill({ count: 0, delay: 100, time: 100 }));
});

test.each([
  [(process) => process.stop(), [0], 0],
  [(process) => process.start(), [0, 1, 2], 1],
  [(process) => process.stop().start(), [0, 0, 0], 1],
])('%s is safe inside onEvent', (act, counts, timers) => {
  const { process, events } = steady(10, act);
  process.start();
  jest.advanceTimersByTime(35);
  expect([events.map(({ count }) => count), jest.getTimerCount()]).toEqual([counts, timers]);
});

test('stop is safe inside the interval function', () => {
  const { process, events } = steady(10, (self) => (self.interval = () => (self.stop(), 1)));
  process.start();
  jest.advanceTimersByTime(10);
  expect([events.length, jest.getTimerCount()]).toEqual([1, 0]);
});

test('maxEvents ends it, and it can start again', () => {
  const { process, events } = steady(10, null, { maxEvents: 2 });
  for (const total of [2, 4]) {
    process.start();
    jest.advanceTimersByTime(1000);
    expect([events.length, events.at(-1).count, process.running, jest.getTimerCount()]).toEqual([total, 1, false, 0]);
  }
});

test('an onEvent that throws neither ends it nor is hidden', () => {
  const { process, events } = steady(10, (_, { count }) => {
    if (count === 0) throw new Error('boom');
  });
  process.start();
  expect(() => jest.advanceTimersByTime(10)).toThrow('boom');
  jest.advanceTimersByTime(20);
  expect([events.length, jest.getTimerCount()]).toEqual([3, 1]);
});

test.each([
  [900, 91],
  [9000, 901],
  [60_000, 1],
])('a timer that is %i ms late gives %i events, and then keeps its rate', (lateness, count) => {
  const { process, events } = steady(10);
  process.start();
  const now = performance.now.bind(performance);
  jest.spyOn(performance, 'now').mockImplementation(() => now() + lateness);
  jest.advanceTimersByTime(10);
  expect(events).toHaveLength(count);
  jest.advanceTimersByTime(100);
  expect(events).toHaveLength(count + 10);
});

test.each([10, 0.2])('timers that wake once a second lose no event, at a mean of %p ms', (mean) => {
  const unthrottled = setTimeout;
  jest
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((callback, ms) => unthrottled(callback, 1000 * Math.ceil(ms / 1000 || 1)));
  let count = 0;
  new Generator('tab').poissonProcess(mean, () => count++).start();
  jest.advanceTimersByTime(30_000);
  expect(count).toBe(new Generator('tab').poissonProcess(mean).advance(30_000).length);
});

test('tiny intervals still give the event loop its turn', () => {
  const { process, events } = steady(1e-12);
  process.start();
  jest.runOnlyPendingTimers();
  expect([events.length, jest.getTimerCount()]).toEqual([1000, 1]);
});

test('a bad interval stops it with an error', () => {
  const { process } = steady(10, (self) => (self.interval = () => 0));
  process.start();
  expect(() => jest.advanceTimersByTime(10)).toThrow(/interval function's result/);
  expect(() => process.start()).toThrow(/interval function's result/);
  expect([process.running, jest.getTimerCount()]).toEqual([false, 0]);
});

test.each([false, true])('a save keeps the time left, restored while running: %p', (isRunning) => {
  const saved = steady(100).process.start();
  jest.advanceTimersByTime(170);
  const text = JSON.stringify(saved);
  saved.stop();
  jest.advanceTimersByTime(HOUR);
  const { process, events } = steady(100);
  if (isRunning) process.start().restore(text);
  else process.restore(text).start();
  jest.advanceTimersByTime(29);
  expect([events, jest.getTimerCount()]).toEqual([[], 1]);
  jest.advanceTimersByTime(1);
  expect(events).toEqual([{ count: 1, delay: 100, time: 200 }]);
});

test('advance is refused while a timer runs', () => {
  expect(() => steady(10).process.start().advance(1)).toThrow(/stop it first/);
});

describe('for await', () => {
  async function collect(process, options, body) {
    const counts = [];
    const loop = (async () => {
      for await (const { count } of process.events(options)) {
        counts.push(count);
        if ((await body?.(count)) === 'break') break;
      }
    })().catch((error) => counts.push(error.name));
    await jest.advanceTimersByTimeAsync(1000);
    await loop;
    expect([process.running, jest.getTimerCount()]).toEqual([false, 0]);
    return counts;
  }
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  test('ends at a break', async () => {
    expect(await collect(steady(10).process, {}, (count) => count === 2 && 'break')).toEqual([0, 1, 2]);
  });

  test('ends at stop', async () => {
    const { process } = steady(10);
    setTimeout(() => process.stop(), 25);
    expect(await collect(process)).toEqual([0, 1]);
  });

  test('gives a slow body every event up to the last', async () => {
    expect(await collect(steady(10, null, { maxEvents: 4 }).process, {}, () => sleep(100))).toEqual([0, 1, 2, 3]);
  });

  test.each([
    [0, [0, 1]],
    [100, [0]],
  ])('ends at an abort, with a body of %i ms', async (ms, counts) => {
    const controller = new AbortController();
    const { process, events } = steady(10);
    setTimeout(() => controller.abort(), 25);
    expect(await collect(process, { signal: controller.signal }, () => sleep(ms))).toEqual(counts);
    expect(events).toHaveLength(2);
  });

  test('does not start if aborted already', async () => {
    expect(await collect(steady(10).process, { signal: AbortSignal.abort() })).toEqual([]);
  });

  test.each([
    ['return', (events) => [events.next(), events.return()]],
    ['throw', (events) => [events.next(), events.throw(new Error('left')).catch(() => {})]],
  ])('stops at once at %s while next waits', async (_, leave) => {
    const { process } = steady(HOUR);
    const [waiting, left] = leave(process.events());
    expect([process.running, jest.getTimerCount()]).toEqual([false, 0]);
    expect(await waiting).toEqual({ done: true, value: undefined });
    await left;
  });

  test('stops when its stream is destroyed', async () => {
    const { process } = steady(HOUR);
    const stream = Readable.from(process.events());
    stream.read();
    expect(process.running).toBe(true);
    stream.destroy();
    expect(process.running).toBe(false);
  });

  test('leaves alone a run that it never joined', async () => {
    const { process } = steady(HOUR);
    await process.start().events().return();
    expect(process.running).toBe(true);
  });

  test('throws when the interval goes bad', async () => {
    expect(await collect(steady(10, (process) => (process.interval = () => NaN)).process)).toEqual([0, 'RangeError']);
  });
});
