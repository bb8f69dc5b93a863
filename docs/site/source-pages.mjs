// Pages for the files that the manual links to, which a host might otherwise send as downloads.

import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';

const LANGUAGES = { '.mjs': 'js', '.py': 'python', '.json': 'json' };
const FENCE = '`'.repeat(8);

function sourcesIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !/^(node_modules|package)/.test(name),
  );
  return entries.flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return sourcesIn(path);
    return posix.extname(path) in LANGUAGES ? [path] : [];
  });
}

/** An example imports the files beside it, so its page links to them. */
function linksBeside(path, paths) {
  const others = paths.filter((other) => other !== path && posix.dirname(other) === posix.dirname(path));
  const links = others.map((other) => posix.basename(other)).map((name) => `[${name}](${name})`);
  return links.length > 0 ? `In the same folder: ${links.join(', ')}` : '';
}

function sourcePage(path, paths) {
  const language = LANGUAGES[posix.extname(path)] ?? 'text';
  const code = `${FENCE}${language}\n${readFileSync(path, 'utf8').trimEnd()}\n${FENCE}`;
  return { path, title: path, markdown: [`# ${path}`, linksBeside(path, paths), code].join('\n\n') };
}

export function sourcePages() {
  const paths = ['LICENSE', ...sourcesIn('docs/examples'), ...sourcesIn('docs/ports')];
  return paths.map((path) => sourcePage(path, paths));
}
