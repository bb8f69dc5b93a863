// Some hosts send a page whether or not its address has a last slash. With the wrong one, every relative link would miss.

import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** It runs in the browser. It does not redirect, since a host with a rule on last slashes would redirect back. */
function mendAddress(isFolderPage) {
  const { location, history } = globalThis;
  const bare = location.pathname.replace(/\/+$/, '');
  const namesFolder = isFolderPage && !/\/index(\.html)?$/.test(bare);
  const path = namesFolder ? `${bare}/` : bare;
  if (path === location.pathname) return;
  history.replaceState(null, '', location.origin + path + location.search + location.hash);
}

export function mendLastSlashes(site) {
  const pages = readdirSync(site, { recursive: true }).filter((path) => path.endsWith('.html'));
  for (const page of pages) {
    const path = join(site, page);
    const script = `<script>(${mendAddress})(${basename(page) === 'index.html'})</script>`;
    const html = readFileSync(path, 'utf8').replace(/<meta charset[^>]*>/i, (tag) => tag + script);
    writeFileSync(path, html);
  }
}
