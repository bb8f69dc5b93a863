// Plays a dungeon, saves halfway, and checks that a new process plays the same second half from the file.
// Usage: main.mjs [seed], or main.mjs --load file

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Dungeon } from './game.mjs';

const HALFWAY = 5;

function play(dungeon, steps = Infinity) {
  const lines = [];
  while (lines.length < steps && !dungeon.isOver) lines.push(dungeon.step());
  return [...lines, dungeon.draw()].join('\n');
}

function playInNewProcess(save) {
  const folder = mkdtempSync(join(tmpdir(), 'dungeon-'));
  try {
    const file = join(folder, 'save.json');
    writeFileSync(file, save);
    return execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--load', file], {
      encoding: 'utf8',
    }).trimEnd();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function demonstrate(seed) {
  const dungeon = new Dungeon(seed);
  console.log(`Seed: ${seed}\n\n${play(dungeon, HALFWAY)}`);
  const save = dungeon.save();
  const secondHalf = play(dungeon);
  console.log(`\nSaved ${save.length} bytes to a file. Playing on without loading:\n\n${secondHalf}`);
  const loaded = playInNewProcess(save);
  console.log(`\nA new process, after loading the file:\n\n${loaded}\n`);
  console.log(loaded === secondHalf ? 'The two second halves are identical.' : 'The two second halves DIFFER.');
  if (loaded !== secondHalf) process.exitCode = 1;
}

const args = process.argv.slice(2);
try {
  if (args[0] === '--load') console.log(play(Dungeon.load(readFileSync(args[1], 'utf8'))));
  else demonstrate(args.length > 0 ? args.join(' ') : 'flying panda');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
