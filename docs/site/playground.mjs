// Writes the playground, with its libraries beside it and the site's header above it.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { build } from 'esbuild';
import { rootFrom } from './addresses.mjs';
import { headTags, headerLinks } from './header.mjs';

const SOURCE = 'docs/playground';

export async function writePlayground(site) {
  const folder = join(site, SOURCE);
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
    const [, library] = script.attribs.src.split('/');
    const name = `${library}.min.js`;
    copyFileSync(join(SOURCE, script.attribs.src), join(folder, name));
    $(script).attr('src', name);
  }
  const root = rootFrom(`${SOURCE}/index.html`);
  $('link[rel=icon]').replaceWith(headTags(root));
  $('body').prepend(`<nav class="site-header" aria-label="Site">${headerLinks(root)}</nav>`);
  writeFileSync(join(folder, 'index.html'), $.html());
}
