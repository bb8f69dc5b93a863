// Writes a playground that needs nothing outside its own folder.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load } from 'cheerio';
import { build } from 'esbuild';

const SOURCE = 'docs/playground';

export async function writePlayground(folder) {
  // The bundle ends in .js, since some hosts send .mjs with a type that browsers refuse.
  await build({
    entryPoints: [`${SOURCE}/main.mjs`, `${SOURCE}/style.css`],
    alias: { seedwright: './dist/seedwright.min.mjs' },
    bundle: true,
    minify: true,
    format: 'esm',
    outdir: folder,
  });

  const $ = load(readFileSync(`${SOURCE}/index.html`, 'utf8'));
  $('script[type=importmap]').remove();
  $('script[type=module]').attr('src', 'main.js');
  for (const script of $('script[src*=node_modules]')) {
    const name = basename(script.attribs.src);
    copyFileSync(join(SOURCE, script.attribs.src), join(folder, name));
    $(script).attr('src', name);
  }
  $('header').prepend('<p><a href="../../index.html">← Manual</a></p>');
  writeFileSync(join(folder, 'index.html'), $.html());
}
