import { mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, installProject, run, scratch } from './workspace';

export default function pack() {
  process.env.SEEDWRIGHT_SCRATCH = mkdtempSync(join(tmpdir(), 'seedwright-'));
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch());
  process.env.SEEDWRIGHT_TARBALL = scratch(readdirSync(scratch())[0]);
  process.env.SEEDWRIGHT_PROJECT = installProject('empty-project', process.env.SEEDWRIGHT_TARBALL);
}
