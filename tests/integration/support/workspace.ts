import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../../..');

export const tool = (name) => join(__dirname, '../node_modules/.bin', name);

/** A path in the temporary folder that pack.ts makes, outside the checkout. */
export const scratch = (...parts) => join(process.env.SEEDWRIGHT_SCRATCH, ...parts);

export function run(cwd, command, ...args) {
  // A nested npm must not inherit the settings of the `npm run` that started the tests.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package_|lifecycle_)/.test(name)),
  );
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function runScript(folder, name, code) {
  writeFileSync(join(folder, name), code);
  return run(folder, process.execPath, name).trim();
}

/** An empty project, in which npm then installs the package. */
export function installProject(name, spec) {
  const folder = scratch(name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, private: true }));
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', spec);
  return folder;
}

/** A project with only the tarball installed. It is a copy of the one that pack.ts installs. */
export function newProject(name) {
  const folder = scratch(name);
  cpSync(process.env.SEEDWRIGHT_PROJECT, folder, { recursive: true });
  return folder;
}

export async function until(read, what, patienceMs = 60_000) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline;) {
    const value = await read();
    if (value) return value;
    await sleep(25);
  }
  throw new Error(`Timed out waiting for ${what}`);
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
