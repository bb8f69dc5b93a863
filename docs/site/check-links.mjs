// Fails if a page of a built site has a broken link or anchor, or loads from another host. Usage: check-links.mjs folder

import { readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { load } from 'cheerio';
import { isExternal } from './addresses.mjs';

const folder = process.argv[2];
const files = new Set(readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/')));

function readPage(path) {
  const $ = load(readFileSync(join(folder, path), 'utf8'));
  const ids = new Set([...$('[id]')].map(({ attribs }) => attribs.id));
  const links = [...$('[href], [src]')].map(({ name, attribs }) => ({ tag: name, link: attribs.href ?? attribs.src }));
  return { ids, links };
}

const pages = new Map([...files].filter((path) => path.endsWith('.html')).map((path) => [path, readPage(path)]));

function faultOf(from, { tag, link }) {
  if (link.startsWith('data:')) return undefined;
  if (isExternal(link)) return tag === 'a' ? undefined : 'loads from another host';
  if (link.startsWith('/')) return 'would break in a subfolder';
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(from), path) : from;
  if (!files.has(target)) return 'leads to no file';
  // TypeDoc draws its icons from a script, so the pages do not hold their ids.
  if (anchor && tag === 'a' && !pages.get(target)?.ids.has(anchor)) return 'leads to no anchor';
  return undefined;
}

for (const [path, { links }] of pages) {
  for (const entry of links) {
    const fault = faultOf(path, entry);
    if (!fault) continue;
    console.error(`${path}: ${entry.link} ${fault}`);
    process.exitCode = 1;
  }
}
console.log(`Checked the links of ${pages.size} pages.`);
