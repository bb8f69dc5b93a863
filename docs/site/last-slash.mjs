// Some hosts send a folder's page for its address with no last slash, where every relative link would miss.

import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load } from 'cheerio';

/** It does not redirect, since a host that takes last slashes away would redirect back. */
const ADD_SLASH = String.raw`<script>
  if (!/\/(index(\.html)?)?$/.test(location.pathname)) {
    history.replaceState(null, '', location.origin + location.pathname + '/' + location.search + location.hash);
  }
</script>`;

export function mendFolderPages(site) {
  const pages = readdirSync(site, { recursive: true }).filter((path) => basename(path) === 'index.html');
  for (const page of pages) {
    const path = join(site, page);
    const $ = load(readFileSync(path, 'utf8'));
    $('meta[charset]').after(ADD_SLASH);
    writeFileSync(path, $.html());
  }
}
