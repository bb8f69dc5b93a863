import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const require = createRequire(import.meta.url);

export const read = (path) => readFileSync(path, 'utf8');

export const { version, exports, dependencies, devDependencies } = JSON.parse(read('package.json'));
