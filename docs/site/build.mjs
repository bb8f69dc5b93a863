// Builds the documentation site. Every address in it is relative, so it works from any folder of any host.
// Usage: build.mjs [empty folder]

import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { readContents } from './contents.mjs';
import { crossLink } from './cross-links/write.mjs';
import { writeDownloads } from './downloads.mjs';
import { mendLastSlashes } from './last-slash.mjs';
import { writeManual } from './manual.mjs';
import { writePlayground } from './playground.mjs';
import { writeReference } from './reference/write.mjs';
import { withOtherNames } from './search/other-names.mjs';
import { TOOL_ENTRIES } from './search/tool-entries.mjs';

const [, , givenFolder] = process.argv;
const OUT = givenFolder ?? 'site';
const THEME = 'docs/site/theme';
const THEME_FILES = ['shared.js', 'shared.css', 'menu.js', 'frame.css', 'article.css', 'reference.css'];

const contents = readContents();
if (!givenFolder) rmSync(OUT, { recursive: true, force: true });
const manualEntries = await writeManual(contents, OUT);
const referenceEntries = await writeReference(OUT);
const searchEntries = [...withOtherNames(manualEntries), ...TOOL_ENTRIES, ...referenceEntries];
writeFileSync(`${OUT}/search-entries.json`, JSON.stringify(searchEntries));
crossLink(OUT, contents, referenceEntries);
await writePlayground(OUT);
await build({
  entryPoints: THEME_FILES.map((name) => `${THEME}/${name}`),
  bundle: true,
  minify: true,
  outdir: `${OUT}/theme`,
});
writeDownloads(OUT);
mendLastSlashes(OUT);
copyFileSync(`${THEME}/not-found.html`, `${OUT}/404.html`);
