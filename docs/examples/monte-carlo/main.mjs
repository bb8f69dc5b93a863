// Estimates how often a year's claims exceed an insurer's reserve, on a pool of workers.
// Usage: main.mjs [workers] [seed]

import { Piscina } from 'piscina';

const TASKS = 40;
const [workers = '2', seed = 'storm season'] = process.argv.slice(2);
const threads = Number(workers);
if (!(Number.isInteger(threads) && threads >= 1 && threads <= TASKS)) {
  console.error(`workers must be a whole number from 1 to ${TASKS}, got ${workers}`);
  process.exit(1);
}

const pool = new Piscina({
  filename: new URL('task.mjs', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
});
let done = 0;

async function run(task) {
  const result = await pool.run({ seed, task });
  process.stderr.write(`\r${++done} of ${TASKS} tasks`);
  return result;
}

const results = await Promise.all(Array.from({ length: TASKS }, (_, task) => run(task)));
await pool.destroy();
process.stderr.write('\n');

// Summed in the order of the tasks and not as they finish, because floating-point addition depends on order.
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
console.log(`Mean claims in a year: ${total('paid') / total('years')}`);
console.log(`Chance of ruin: ${total('ruined') / total('years')}`);
