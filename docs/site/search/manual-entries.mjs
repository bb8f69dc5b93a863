// What the search knows of a page of the manual: each section, and each row of a table.

import { load } from 'cheerio';

const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/** The name in `shuffle(items)`, `new Run(seed)`, `Run.from(snapshot)` or `onDoubt`. */
const NAME = /^(?:new )?([A-Za-z]\w*(?:[./]\w+)*)(?:\(|$)/;

/** As `randomInt(1, 7)`, which uses a method and does not define it. */
const USE = /\([\d'[]/;

const textOf = (nodes) => nodes.text().replace(/\s+/g, ' ').trim();

/** The cells that are code, and not sentences with some code in them. */
function codeCellsIn($, row) {
  return [...$('td', row)].filter((cell) => 2 * $('code', cell).text().length > textOf($(cell)).length);
}

/** A table with calls beside its code compares them, as another library's with ours, and defines none. */
function isComparison($, table) {
  const rows = [...$('tbody tr', table)];
  const hasCall = (cell) => /\.\w+\(/.test($(cell).text());
  const pairs = rows.filter((row) => codeCellsIn($, row).slice(1).some(hasCall));
  return 3 * pairs.length > rows.length;
}

/** A name with no parameters is an option, a field or a pointer to another page, and says less than a signature. */
function kindOf(firstCode, definitionKind) {
  const isSignature = firstCode.includes('(') && !USE.test(firstCode);
  return isSignature || definitionKind === 'row' ? definitionKind : 'term';
}

/** @param definitionKind The kind of a row of this table that starts with a signature. */
function rowEntry($, row, definitionKind) {
  const cells = [...$('td', row)].map((cell) => textOf($(cell))).filter(Boolean);
  const [codeCell] = codeCellsIn($, row);
  const code = [...$(codeCell).find('code')].map((element) => textOf($(element)));
  const names = code.filter((text) => NAME.test(text) && !USE.test(text)).map((text) => text.match(NAME)[1]);
  const title = names.length > 0 ? textOf($(codeCell)) : (cells[0] ?? '');
  return {
    kind: names.length > 0 ? kindOf(code[0], definitionKind) : 'row',
    names: names.length > 0 ? [...new Set(names)] : [title],
    title,
    text: cells.filter((cell) => cell !== title).join(' · '),
  };
}

function tableEntries($, table, { address, place, isMainTable }) {
  const kindByPlace = isMainTable ? 'mainDefinition' : 'definition';
  const definitionKind = isComparison($, table) ? 'row' : kindByPlace;
  return [...$('tbody tr', table)].map((row) => ({
    ...rowEntry($, row, definitionKind),
    place,
    address: `${address}#${row.attribs.id}`,
  }));
}

function sectionEntries($, heading, { address, title: menuTitle }) {
  const isTop = heading.name === 'h1';
  const title = textOf($(heading));
  const body = $(heading).nextUntil(HEADINGS);
  const blocks = [...body.not('.table')].map((block) => textOf($(block)));
  const section = {
    kind: isTop ? 'page' : 'section',
    names: isTop ? [title, menuTitle] : [title.replace(/^\d+\. /, '')],
    title,
    place: isTop ? 'Manual' : `Manual › ${menuTitle}`,
    text: blocks.join(' '),
    address: isTop ? address : `${address}#${heading.attribs.id}`,
  };
  const place = isTop ? `Manual › ${menuTitle}` : `${section.place} › ${title}`;
  const rows = [...body.find('table')].flatMap((table) =>
    tableEntries($, table, { address, place, isMainTable: isTop }),
  );
  return [section, ...rows];
}

/** @param page Its `address` on the site, and its `title` in the menu. */
export function manualEntries(html, page) {
  const $ = load(html);
  return [...$('article').children(HEADINGS)].flatMap((heading) => sectionEntries($, heading, page));
}
