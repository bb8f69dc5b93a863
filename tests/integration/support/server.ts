import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { until } from './workspace';

/** Starts a Node script that prints the address that it listens on. */
export async function startServer(args) {
  const child = spawn(process.execPath, args, { stdio: 'pipe' });
  const exit = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const stop = () => (child.kill(), exit);
  try {
    const [url] = await until(() => output.match(/http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/), 'the address');
    return { url, output: () => output, stop };
  } catch (error) {
    await stop();
    throw new Error(`${error.message}\n${output}`, { cause: error });
  }
}
