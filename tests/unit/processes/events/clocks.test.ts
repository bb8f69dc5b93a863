// Real timers, and the fake ones that leave `performance.now` alone. timers.test.ts runs on Jest's modern ones.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { install } from '@sinonjs/fake-timers';
import { Generator } from '../../../../src';

const inGameTime = (mean, ms) => new Generator('fake').poissonProcess(mean).advance(ms).length;

function onTimers(mean, tick) {
  let count = 0;
  const process = new Generator('fake').poissonProcess(mean, () => count++).start();
  tick();
  process.stop();
  return count;
}

afterEach(() => jest.useRealTimers());

describe.each([1000, 20])('a minute at a mean of %i ms', (mean) => {
  test.each([{ legacyFakeTimers: true }, { doNotFake: ['performance'] }, {}])("on Jest's %j", (config) => {
    jest.useFakeTimers(config);
    expect(onTimers(mean, () => jest.advanceTimersByTime(60_000))).toBe(inGameTime(mean, 60_000));
  });

  test.each([[['setTimeout', 'clearTimeout']], [['setTimeout', 'clearTimeout', 'Date']]])("on Sinon's %j", (toFake) => {
    const clock = install({ toFake });
    const count = onTimers(mean, () => (clock.tick(30_000), clock.setSystemTime(4e12), clock.tick(30_000)));
    clock.uninstall();
    expect(count).toBe(inGameTime(mean, 60_000));
  });

  // Its tick jumps to the end and then fires, so without its Date only small ticks show the time between.
  test.each([
    ['{}', 60_000],
    ['{}', 100],
    ["{ apis: ['setTimeout'] }", 1],
  ])("on node:test's %s, in ticks of %i ms", (options, step) => {
    const code = `
      const { Generator } = require(${JSON.stringify(join(__dirname, '../../../..'))});
      const { timers } = require('node:test').mock;
      timers.enable(${options});
      let count = 0;
      new Generator('fake').poissonProcess(${mean}, () => count++).start();
      for (let ms = 0; ms < 60000; ms += ${step}) timers.tick(${step});
      process.stdout.write(String(count));`;
    expect(Number(execFileSync(process.execPath, ['--no-warnings', '-e', code]))).toBe(inGameTime(mean, 60_000));
  });
});

test.each([0.2, 3])('real timers at a mean of %p ms are never early, and drop nothing', async (mean) => {
  const events = [];
  const lateness = [];
  const process = new Generator('real').eventProcess(
    { interval: { distribution: 'exponential', mean }, maxEvents: 600 / mean },
    (event) => {
      lateness.push(performance.now() - start - event.time);
    },
  );
  const start = performance.now();
  for await (const event of process.events()) events.push(event);
  expect(Math.min(...lateness)).toBeGreaterThanOrEqual(0);
  expect(events).toEqual(
    new Generator('real')
      .poissonProcess(mean)
      .advance(1e4)
      .slice(0, 600 / mean),
  );
});
