// The package and its script files, for a visitor who has only the site.

import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { DOWNLOADS } from './addresses.mjs';

const SCRIPTS = [
  ...['seedwright', 'mini', 'sources'].flatMap((name) => [`${name}.min.js`, `${name}.min.mjs`]),
  'seedrandom.min.js',
];

export function writeDownloads(site) {
  const folder = `${site}/${DOWNLOADS}`;
  mkdirSync(folder, { recursive: true });
  execSync(`npm pack --pack-destination "${folder}"`, { stdio: 'pipe' });
  for (const name of SCRIPTS) copyFileSync(`dist/${name}`, `${folder}/${name}`);
}

/** The Markdown of a file of the theme, with the name of this version's tarball filled in. */
export function downloadAdvice(name) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const markdown = readFileSync(`docs/site/theme/${name}`, 'utf8');
  return markdown.replaceAll('{tarball}', `seedwright-${version}.tgz`);
}
