// Fits the HTML of one Markdown page to the site: its links, its anchors and its tables.

import { load } from 'cheerio';
import GithubSlugger from 'github-slugger';
import { DOWNLOADS, siteLink } from './addresses.mjs';

/** A row of more characters than this is prose, which a phone shows better as a card than in columns. */
const LONG_ROW = 100;

/** Code up to this length stays on one line. */
const SHORT_CODE = 24;

/** In characters of code: what a phone has room for, and what a column's padding and a picture take of it. */
const PHONE_WIDTH = 40;
const PADDING = 3;
const PICTURE = 20;

function addAnchors($) {
  const slugger = new GithubSlugger();
  for (const element of $('h1, h2, h3, h4, h5, h6')) {
    const heading = $(element);
    const id = slugger.slug(heading.text());
    heading.attr('id', id);
    heading.append(`<a class="anchor" href="#${id}" aria-label="Link to this section"></a>`);
  }
}

/** The longest piece of a cell that cannot wrap. */
function leastWidthOf(cell) {
  const words = cell.text().split(/\s+/);
  const codes = cell
    .find('code.short')
    .toArray()
    .map((code) => cell.find(code).text());
  const lengths = [...words, ...codes].map((piece) => piece.length);
  return PADDING + Math.max(...lengths, cell.find('img').length > 0 ? PICTURE : 0);
}

function fitsPhone($, table) {
  const widths = [];
  for (const cell of table.find('th, td')) {
    const column = $(cell).index();
    widths[column] = Math.max(widths[column] ?? 0, leastWidthOf($(cell)));
  }
  return widths.reduce((sum, width) => sum + width, 0) <= PHONE_WIDTH;
}

function fitTable($, table) {
  const headings = table.find('th');
  const rows = table.find('tbody tr').toArray();
  for (const row of rows) $('td', row).attr('data-label', (column) => headings.eq(column).text());
  const hasProse = rows.some((row) => $(row).text().length > LONG_ROW);
  table.toggleClass('cards', hasProse || !fitsPhone($, table));
  // The tab stop lets a keyboard scroll the table.
  table.wrap('<div class="table" tabindex="0"></div>');
}

export function fitArticle(html) {
  const $ = load(html, null, false);
  $('a[href]').attr('href', (_, link) => siteLink(link));
  $(`a[href^="${DOWNLOADS}/"]`).attr('download', '');
  for (const code of $('code')) $(code).toggleClass('short', $(code).text().length <= SHORT_CODE);
  addAnchors($);
  for (const table of $('table')) fitTable($, $(table));
  // The search leads to rows. The capital keeps these ids apart from those of headings.
  $('tbody tr').attr('id', (index) => `Row-${index + 1}`);
  const sections = [...$('h2')].map((heading) => ({ id: heading.attribs.id, title: $(heading).text() }));
  return { html: $.html(), sections };
}
