import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import { ROOT, run, scratch, until } from './support/workspace';

const MAIN = 'docs/examples/monte-carlo/main.mjs';
const simulate = (...args) => run(ROOT, process.execPath, MAIN, ...args);

let result;
beforeAll(() => (result = simulate('1')));

test('the result is identical on 1, 2 and 8 workers, and depends on the seed', () => {
  // A compound Poisson sum has the mean count times the mean claim. Its standard error here is 0.02.
  expect(Number(result.match(/claims in a year: (\S+)/)[1])).toBeCloseTo(40 * Math.exp(1.2 ** 2 / 2), 0);
  expect([simulate('2'), simulate('8')]).toEqual([result, result]);
  expect(simulate('2', 'another seed')).not.toBe(result);
});

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function start(command, ...args) {
  const child = spawn(command, args, { cwd: ROOT });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (chunk) => (output[name] += chunk));
  return { child, output, exit: once(child, 'close') };
}

/** Runs the example on a Redis of its own, and calls back once it is midway. */
async function whenMidway(act) {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const server = start('redis-server', '--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', scratch());
  let redis, main;
  try {
    await until(() => server.output.stdout.includes('Ready to accept'), 'Redis');
    // By default a second `disconnect` leaves a timer of two seconds, which keeps Jest from ending.
    redis = new Redis(url, { disconnectTimeout: 0 });
    main = start(process.execPath, MAIN, '2', '--redis', url);
    const [, queue, pid] = await until(
      () => main.output.stderr.match(/Queue (\S+), with worker processes (\d+),/),
      'the workers',
    );
    const isMidway = async () =>
      (await redis.zcard(`bull:${queue}:completed`)) >= 10 && (await redis.llen(`bull:${queue}:active`)) === 2;
    await until(isMidway, 'ten tasks');
    await act({ main, redis, server, worker: Number(pid) });
  } finally {
    redis?.disconnect();
    main?.child.kill();
    server.child.kill();
    await server.exit;
  }
  return url;
}

test('a job queue gives the same digits, though a worker process is ended in the middle of a task', async () => {
  const url = await whenMidway(async ({ main, redis, worker }) => {
    process.kill(worker, 'SIGKILL');
    expect(await main.exit).toEqual([0, null]);
    expect(main.output.stdout).toBe(result);
    expect(main.output.stderr).toMatch(/█+ 40 of 40 tasks/);
    expect(await redis.keys('*')).toEqual([]);
  });
  expect(() => simulate('2', '--redis', url)).toThrow(/Cannot reach Redis/);
});

test('Ctrl-C leaves no keys behind', () =>
  whenMidway(async ({ main, redis }) => {
    main.child.kill('SIGINT');
    expect([await main.exit, await redis.keys('*')]).toEqual([[1, null], []]);
    expect(main.output.stderr).toContain('Interrupted');
  }));

test('it gives up with a message if Redis stops', () =>
  whenMidway(async ({ main, redis, server }) => {
    redis.disconnect();
    server.child.kill();
    expect(await main.exit).toEqual([1, null]);
    expect(main.output.stderr).toContain('Redis has stopped answering');
  }));
