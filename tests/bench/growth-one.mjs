// Times one job at one size, warm and in a process of its own, to show how its time grows.

import { measure } from 'mitata';
import { GROWTH_JOBS } from './growth-jobs.mjs';

const [name, size] = process.argv.slice(2);
const { call, bytes, showsMemory } = GROWTH_JOBS[name].setUp(Number(size));
for (const end = performance.now() + 200; performance.now() < end;) call();
const { p25 } = await measure(call, { min_cpu_time: 300e6 });
globalThis.gc();
const { heapUsed, arrayBuffers } = process.memoryUsage();
console.log(JSON.stringify({ ms: p25 / 1e6, bytes, megabytes: showsMemory && (heapUsed + arrayBuffers) / 1e6 }));
