// Runs the job on standard input in the engine that loaded this file: Node, Bun or Deno.

import process from 'node:process';
import { text } from 'node:stream/consumers';
import { runJob } from './jobs.mjs';

process.stdout.write(runJob(await text(process.stdin)));
