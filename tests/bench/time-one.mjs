// Times one contender of one job, in a process of its own, and prints nanoseconds and heap bytes for a call.

import { getHeapStatistics } from 'node:v8';
import { measure } from 'mitata';
import { JOBS } from './jobs.mjs';

const [jobName, shape, peer] = process.argv.slice(2);
const job = JOBS.find(({ name }) => name === jobName);
const call = (peer ? job.peers[peer] : job.ours)();

// Slow calls go in smaller batches, or a few samples would take seconds.
let warmCalls = 0;
for (const end = performance.now() + 50; performance.now() < end; warmCalls++) call();
const BATCH = warmCalls > 5000 ? 1000 : Math.ceil(warmCalls / 50);
const sink = new Float64Array(1);

let kept = 0;

function sumResults() {
  let sum = 0;
  for (let i = 0; i < BATCH; i++) sum += call();
  sink[0] += sum;
}

/** As through a game's own wrapper: the closure is no constant, and its result must exist as a value. */
function keepResults(wrapper) {
  for (let i = 0; i < BATCH; i++) kept = wrapper();
  sink[0] += kept;
}

const batch = shape === 'kept' ? () => keepResults(call) : sumResults;

// A slow call runs through many functions, and the engine takes longer to compile them all.
const warmUp = warmCalls > 20_000 ? 150 : 1000;
for (const end = performance.now() + warmUp; performance.now() < end;) batch();
const { samples } = await measure(batch, { min_cpu_time: 250e6, batch_threshold: 0 });
// Other work on a shared machine only ever slows a batch, so the quicker ones are the truer.
const batchTime = samples[Math.floor(samples.length / 20)];

function heapGrowth(work) {
  globalThis.gc();
  const before = getHeapStatistics().used_heap_size;
  work();
  return getHeapStatistics().used_heap_size - before;
}

// Few enough calls that no collection runs in between. Reading the heap's size allocates too, hence the subtraction.
const batches = batchTime / BATCH < 200 ? 10 : 0;
const growths = Array.from(
  { length: 5 },
  () => heapGrowth(() => Array.from({ length: batches }, batch)) - heapGrowth(() => {}),
);
const bytes = batches ? Math.max(0, growths.sort((a, b) => a - b)[2]) / (batches * BATCH) : null;

if (!Number.isFinite(sink[0])) throw new Error(`${jobName} gave something other than numbers`);
console.log(JSON.stringify({ ns: batchTime / BATCH / (call.items ?? 1), bytes }));
