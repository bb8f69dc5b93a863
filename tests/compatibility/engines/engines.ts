import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** An engine is a function from a job of jobs.mjs to its result. */
export function engineOf(command, args, script = 'run-native.mjs') {
  return async (job) => {
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const running = promisify(execFile)(command, [...args, join(__dirname, script)], { env, maxBuffer: 1e8 });
    running.child.stdin.end(JSON.stringify(job));
    return JSON.parse((await running).stdout);
  };
}

export const node = engineOf(process.execPath, []);
export const quickJs = engineOf(process.execPath, [], 'run-quickjs.mjs');
