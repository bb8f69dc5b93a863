// Links the guide's methods to the reference, and the reference's back to where the guide explains them.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'cheerio';
import { addressOf, rootFrom } from '../addresses.mjs';
import { mentionsIn } from './mentions.mjs';
import { targetsIn } from './targets.mjs';

/** The pages beyond the group "Guide" that define methods. The rest also name those of other libraries. */
const ALSO_LINKED = ['docs/numbers.md', 'docs/distributions.md', 'docs/imports.md', 'docs/existing-games.md'];

function editPage(site, address, edit) {
  const path = join(site, address);
  const $ = load(readFileSync(path, 'utf8'));
  edit($);
  writeFileSync(path, $.html());
}

const linkFrom = ($, from, to) => $('<a>').attr('href', `${rootFrom(from)}/${to}`);

/** Gives the places that it has linked. Outside its definition, a name is linked once in a section. */
function linkGuidePage($, { path, title }, targets) {
  const page = addressOf(path);
  const linked = new Set();
  return mentionsIn($, targets).map(({ node, target, rank, heading }) => {
    const row = node.closest('tr').attr('id');
    const anchor = row ?? heading.attr('id');
    const key = `${anchor} ${target.address}`;
    if (!linked.has(key)) node.wrapInner(linkFrom($, page, target.address));
    linked.add(key);
    const label = heading.is('h1') ? title : `${title} › ${heading.text()}`;
    return { target, rank, label, address: `${page}#${anchor}` };
  });
}

/** For each page of the reference, the best place in the guide for each of its anchors. */
function bestPlaces(places, targets) {
  const pages = new Map();
  for (const place of places.toSorted((a, b) => a.rank - b.rank)) {
    for (const { address } of targets.copiesOf(place.target)) {
      const [page, anchor] = address.split('#');
      if (!pages.has(page)) pages.set(page, new Map());
      if (!pages.get(page).has(anchor)) pages.get(page).set(anchor, place);
    }
  }
  return pages;
}

function linkReferencePage($, page, places) {
  const headings = new Map([...$('h3[id]')].map((heading) => [heading.attribs.id, heading]));
  for (const [anchor, { label, address }] of places) {
    const link = linkFrom($, page, address).text(label);
    const line = $('<p class="in-guide">In the guide: </p>').append(link);
    $(anchor ? headings.get(anchor) : '.tsd-page-title').after(line);
  }
}

export function crossLink(site, contents, referenceEntries) {
  const targets = targetsIn(referenceEntries);
  const pages = contents.flatMap((group) => group.pages);
  const guide = contents.find(({ name }) => name === 'Guide').pages;
  const others = ALSO_LINKED.map((path) => pages.find((page) => page.path === path));
  const places = [];
  for (const page of [...guide, ...others]) {
    editPage(site, addressOf(page.path), ($) => places.push(...linkGuidePage($, page, targets)));
  }
  for (const [page, best] of bestPlaces(places, targets)) editPage(site, page, ($) => linkReferencePage($, page, best));
}
