// Builds the documentation site into `site`. Every address in it is relative, so it works from any folder of any host.

import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { readContents } from './contents.mjs';
import { writeManual } from './manual.mjs';
import { writePlayground } from './playground.mjs';

const OUT = 'site';

const runTool = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

const contents = readContents();
rmSync(OUT, { recursive: true, force: true });
await writeManual(contents, OUT);
await writePlayground(`${OUT}/docs/playground`);
runTool('docs/site/node_modules/pagefind/lib/runner/bin.cjs', '--site', OUT, '--silent');
runTool('docs/site/node_modules/typedoc/bin/typedoc', '--options', 'docs/site/typedoc.json');
