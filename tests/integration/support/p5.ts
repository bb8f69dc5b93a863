import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** An object with p5's own random functions. The whole of p5 needs a browser. */
export function p5Random() {
  const module = readFileSync(join(__dirname, '../node_modules/p5/dist/math/random.js'), 'utf8');
  const addTo = new Function(module.replace('export { random as default }', 'return random'))();
  const p5 = {};
  addTo(null, p5);
  return p5;
}
