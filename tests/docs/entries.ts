// Finds the names that a page has an entry for. A name that is only mentioned, or used in an example, has none.

/** Beside a table's first column, those with these headings hold signatures. */
const SIGNATURE_HEADINGS = ['Method', 'Its class'];

const CODE_BLOCK = /^```[^]*?^```/gm;

/** Such as "`misses(id)` and `setMisses(id, n)`". */
const OPENING_SIGNATURES = /^`[^`]+`(?:(?:, | and )`[^`]+`)*/;

/** The `from` of "`Run.from(snapshot)`". A link leads to an entry, and is none. */
const NAME_IN_SIGNATURE = /(?<!\[)`(?:new )?(?:\w+\.)*(\w+)(?:\([^`]*\))?`/g;

const cellsOf = (row) => row.split('|').slice(1, -1);

function signaturesInTable(table) {
  const [headings, , ...rows] = table.split('\n').map(cellsOf);
  const isSignature = (_cell, column) => column === 0 || SIGNATURE_HEADINGS.includes(headings[column].trim());
  return rows.flatMap((cells) => cells.filter(isSignature));
}

function signaturesIn(block) {
  if (block.startsWith('|')) return signaturesInTable(block);
  return block.match(OPENING_SIGNATURES) ?? [];
}

/** An entry is a table's row for the name, or a paragraph that opens with it. */
export function entriesIn(markdown) {
  const blocks = markdown.replace(CODE_BLOCK, '').trim().split(/\n\n+/);
  const signatures = blocks.flatMap(signaturesIn);
  return signatures.flatMap((signature) => [...signature.matchAll(NAME_IN_SIGNATURE)].map(([, name]) => name));
}
