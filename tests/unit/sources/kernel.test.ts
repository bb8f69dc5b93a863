// When the WebAssembly kernel starts, and what happens if it cannot. Only the built package has it.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import pins from '../../compatibility/stability/pins.json';

function inOwnProcess(before, after, flags = []) {
  const code = `${before}
    const library = await import('./dist/index.mjs');
    const { BLOCK_CASES } = await import('./tests/compatibility/stability/block-cases.mjs');
    const blocks = () => Object.fromEntries(Object.entries(BLOCK_CASES).map(([name, run]) => [name, run(library)]));
    console.log(JSON.stringify((() => { ${after} })()));`;
  const options = { cwd: join(__dirname, '../../..'), encoding: 'utf8', stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], options));
}

const COUNT_INSTANCES = `
  let instances = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance { constructor(module) { super(module); instances++; } };`;

const REFUSE_TO_COMPILE = `
  let tries = 0;
  WebAssembly.Module = function () { tries++; throw new WebAssembly.CompileError(); };`;

test('the pins around blocks hold when it does not compile, which is tried once', () => {
  const [blocks, tries] = inOwnProcess(REFUSE_TO_COMPILE, 'return [blocks(), tries]');
  expect([Object.keys(blocks).length, tries]).toEqual([10, 1]);
  expect(pins).toMatchObject(blocks);
});

test('the kernel starts only once a twister has used up a block', () => {
  const counts = inOwnProcess(
    COUNT_INSTANCES,
    `const counts = [instances];
    const rng = new library.Generator('lazy');
    for (let i = 0; i < 99; i++) rng.fork(i).skip(624).copy();
    counts.push(instances);
    rng.skip(625);
    return [...counts, instances];`,
  );
  expect(counts).toEqual([0, 0, 1]);
});
