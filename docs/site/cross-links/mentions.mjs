// Finds where a page of the guide names something of the reference.

/** The name in `shuffle(items)`, `rng.reseed(seed)`, `new Run(seed)`, `Run.from(snapshot)` or `saveAll`. */
const NAME = /^(?:new |rng\.)?([A-Za-z]\w*(?:\.\w+)?)(?:\(|$)/;

/** A call with parameters, and not with values such as `'seed'` or 3. */
const SIGNATURE = /\((?!\d)[^']*$/;

/** What stands before a generator's method in a sample. */
const GENERATOR = /\brng\.((fork|clone)\([^()]*\)\.)*$/;

/** The lower, the likelier a mention is to explain what it names. */
const RANKS = { table: 0, signature: 1, sample: 2, name: 3 };

const nameIn = (code) => code.text().match(NAME)?.[1];

/** A plain word, such as `uniform` or `min`, may as well be an option. */
function standsFor(code, target) {
  if (target?.kind === 'export') return true;
  const text = code.text();
  const isCall = target?.place.endsWith('Method') && text.includes('(');
  return isCall || (target?.kind === 'method' && /^[a-z]+[A-Z]\w*$/.test(text));
}

/** The names in the first column, and those of classes and types in the paragraph that introduces the table. */
function namesAround($, table) {
  const namesIn = (codes) => [...codes].map((code) => nameIn($(code))).filter(Boolean);
  const introduced = namesIn(table.prev('p').find('code')).filter((name) => /^[A-Z]\w*$/.test(name));
  return { listed: namesIn(table.find('td:first-child code')), introduced };
}

function inlineMention($, code, targets) {
  const name = nameIn(code);
  if (!name) return undefined;
  const cell = code.closest('td');
  const isDefinition = cell.is(':first-child') && cell.contents().first().is('code');
  const target = isDefinition ? targets.inTable(name, namesAround($, code.closest('.table'))) : targets.inProse(name);
  if (!standsFor(code, target)) return undefined;
  const rankInProse = SIGNATURE.test(code.text()) ? RANKS.signature : RANKS.name;
  return { node: code, target, rank: isDefinition ? RANKS.table : rankInProse };
}

function sampleMention($, token, targets) {
  const target = targets.ofGenerator(token.text());
  if (!target) return undefined;
  const before = [...token.prevAll()].reverse().map((earlier) => $(earlier).text());
  return GENERATOR.test(before.join('')) ? { node: token, target, rank: RANKS.sample } : undefined;
}

/** Each has its `node`, its `target` in the reference, its `rank`, and the `heading` above it. */
export function mentionsIn($, targets) {
  const mentions = [];
  let heading;
  for (const element of $('article').find('h1, h2, h3, code, .line > span')) {
    const node = $(element);
    if (node.is('h1, h2, h3')) heading = node;
    if (node.is('pre > code') || node.closest('a, h1, h2, h3').length > 0) continue;
    const mention = node.is('code') ? inlineMention($, node, targets) : sampleMention($, node, targets);
    if (mention) mentions.push({ ...mention, heading });
  }
  return mentions;
}
