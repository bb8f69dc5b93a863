// The site has the repository's folders, so a link between two files keeps its folder and changes only its last name.

import { posix } from 'node:path';

export const DOWNLOADS = 'downloads';

export const isExternal = (link) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(link);

/** Where a file of the repository is on the site. */
export function addressOf(path) {
  const { dir, name, ext } = posix.parse(path);
  if (dir === DOWNLOADS || ['.png', '.svg', '.webp', '.html'].includes(ext)) return path;
  if (ext === '.md') return posix.join(dir, name === 'README' ? 'index.html' : `${name}.html`);
  // Some servers would try to run a file named `a.py.html`.
  return posix.join(dir, `${name}${ext.replace('.', '-')}.html`);
}

/** The way from a page to the site's folder. */
export const rootFrom = (address) => posix.relative(posix.dirname(address), '.') || '.';

/** A link as the Markdown has it, made into one for the site. */
export function siteLink(link) {
  if (isExternal(link)) return link;
  return link.replace(/^[^#]+/, addressOf);
}
