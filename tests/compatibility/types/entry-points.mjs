import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each entry point that has types, of the package in `folder`: what users import, and its declarations. */
export function entryPointsOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .filter(([subpath, target]) => typeof target !== 'string' && !subpath.includes('*'))
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      types: join(folder, (target.require ?? target.import ?? target).types),
    }));
}
