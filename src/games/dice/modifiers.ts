// Parses what may follow some dice: the modifiers of the table below, in any order, and each at most once.
//
//   faces      = integer | comparison
//   comparison = ("=" | "<" | "<=" | ">" | ">=") ["-"] integer

import { MAX_TRIES } from '../../sources/stuck';
import { chanceOutside, isIn, overlap, widthOf, type Pool, type Selection, type Span } from './expression';
import type { Scanner } from './scanner';
import { VariableScanner } from './variables';

function signedInteger(scanner: Scanner): number {
  const sign = scanner.take('-') ? -1 : 1;
  return sign * (scanner.integer() ?? scanner.expect('a number')) + 0;
}

function comparison(scanner: Scanner): Span | null {
  const sign = scanner.take('=<>\u2264\u2265');
  if (!sign) return null;
  const isStrict = '<>'.includes(sign) && !scanner.take('=');
  const value = signedInteger(scanner);
  if (sign === '=') return only(value);
  return '<\u2264'.includes(sign)
    ? { low: -Infinity, high: value - Number(isStrict) }
    : { low: value + Number(isStrict), high: Infinity };
}

const only = (value: number): Span => ({ low: value, high: value });

function faces(scanner: Scanner): Span | null {
  const face = scanner.integer();
  return face === null ? comparison(scanner) : only(face);
}

/** Keeping or dropping among at most `available` dice or totals. */
export function parseSelection(scanner: Scanner, available: number, what: string): Selection | null {
  const start = scanner.here();
  const dropped = scanner.match(/^[-\u2212\u2013]\s*[lh]/i);
  const action = dropped ? 'd' : scanner.take('kd');
  if (!action) return null;
  const end = dropped ? dropped.slice(-1).toLowerCase() : scanner.take('hl') || (action === 'k' ? 'h' : 'l');
  const count = dropped ? 1 : (scanner.integer() ?? 1);
  if (count > available) scanner.fail(`cannot keep or drop ${count} of ${available} ${what}`, start);
  return { keeps: action === 'k', highest: end === 'h', count };
}

function requiredFaces(scanner: Scanner, what: string): Span {
  return faces(scanner) ?? scanner.expect(`the faces that ${what}`);
}

/** Reads what follows a modifier's letters into the pool. */
type Reader = (scanner: Scanner, pool: Pool, letters: string) => void;

const readLeast: Reader = (scanner, pool) => {
  pool.least = signedInteger(scanner);
};

const readMost: Reader = (scanner, pool) => {
  pool.most = signedInteger(scanner);
};

const readReroll: Reader = (scanner, pool, letters) => {
  if (scanner.sees(/^!=/)) {
    const readings = 'could mean "reroll all but this face", or "reroll the lowest face, and explode on this one"';
    scanner.fail(`"r!=" ${readings}: for the second write r1!=3, and for the first use r< or r>`, scanner.position);
  }
  pool.reroll = { isOnce: letters.endsWith('o'), faces: faces(scanner) ?? only(pool.faces.low) };
};

const readExplosion: Reader = (scanner, pool, letters) => {
  const exploding = letters === 'e' ? requiredFaces(scanner, 'explode') : (faces(scanner) ?? only(pool.faces.high));
  const compounds = letters.lastIndexOf('!') > 0;
  pool.explosion = { compounds, penetrates: letters.endsWith('p'), faces: exploding, mostInARow: MAX_TRIES };
};

const readSuccesses: Reader = (scanner, pool) => {
  pool.successes = requiredFaces(scanner, 'succeed');
};

const readFoundrySuccesses: Reader = (scanner, pool, letters) => {
  if (pool.sides === 20 && scanner.text.includes('[[')) {
    const readings = 'could mark critical hits, as in Roll20, or count successes, as in Foundry';
    scanner.fail(`"cs" ${readings}: leave it out for the first, and for the second write >=`, scanner.position);
  }
  readSuccesses(scanner, pool, letters);
};

const readFailures: Reader = (scanner, pool) => {
  pool.failures = requiredFaces(scanner, 'fail');
};

const readSelection: Reader = (scanner, pool) => {
  pool.selection = parseSelection(scanner, pool.count.bounds.max, 'dice');
};

interface Spelling {
  /** Matches its letters, which are then taken. One that only looks ahead leaves them to `read`. */
  readonly letters: RegExp;
  /** The modifier that it spells, as messages call it. */
  readonly name: string;
  readonly read: Reader;
  /** It counts only after a modifier that was spelt with these letters. */
  readonly after?: string;
}

/** The first that matches is taken. `mi`, `ma` and `e` are Avrae's, `cs` and `df` Foundry's, and `rr` is both's. */
const SPELLINGS: Spelling[] = [
  { letters: /^min?/i, name: 'min', read: readLeast },
  { letters: /^max?/i, name: 'max', read: readMost },
  { letters: /^r(r|\s*o)?/i, name: 'reroll', read: readReroll },
  { letters: /^!(\s*!)?(\s*p)?/i, name: 'explosion', read: readExplosion },
  { letters: /^e/i, name: 'explosion', read: readExplosion },
  { letters: /^(?=[=<>\u2264\u2265])/, name: 'count of successes', read: readSuccesses },
  { letters: /^cs/i, name: 'count of successes', read: readFoundrySuccesses },
  { letters: /^f/i, name: 'count of failures', read: readFailures },
  // Without `cs`, this has always been a drop and then a count of failures.
  { letters: /^df/i, name: 'count of failures', read: readFailures, after: 'cs' },
  { letters: /^df(?=[^-+*/),[#@]*cs)/i, name: 'count of failures', read: readFailures },
  { letters: /^(?=[kd]|[-\u2212\u2013]\s*[lh])/i, name: 'keep or drop', read: readSelection },
];

const startsNoModifier = (scanner: Scanner) => '+*/),'.includes(scanner.peek());

/** Reads the modifiers into the pool, and gives where each starts. */
function readModifiers(scanner: VariableScanner, pool: Pool): Map<string, number> {
  const starts = new Map<string, number>();
  const spelt = [undefined as string | undefined];
  for (;;) {
    if (startsNoModifier(scanner)) return starts;
    const start = scanner.here();
    const rest = scanner.text.slice(start);
    const spelling = SPELLINGS.find(({ letters, after }) => letters.test(rest) && spelt.includes(after));
    if (!spelling || scanner.seesSubtractedName()) return starts;
    const letters = scanner.match(spelling.letters).toLowerCase();
    spelling.read(scanner, pool, letters);
    if (starts.has(spelling.name)) scanner.fail(`dice take only one ${spelling.name}`, start);
    starts.set(spelling.name, start);
    spelt.push(letters);
  }
}

/** In Foundry, `1d6x` and `1d6x5` explode. Reading them as products would silently give other numbers. */
export function refuseFoundryExplosion(scanner: Scanner, pool: Pool): void {
  const { text, position } = scanner;
  if (text[position] !== 'x' && text[position] !== 'X') return;
  const [found, face] = /^x\s*(?:(\d+)(?![\d.])|(?=[<>=o]|$))/i.exec(text.slice(position)) ?? [];
  if (found && !/\s/.test(text[position - 1]) && (!face || isIn(pool.faces, Number(face)))) {
    scanner.fail('"x" could mean times or explode: write "*" or "!"', position);
  }
}

export function parseModifiers(scanner: VariableScanner, pool: Pool): void {
  // Most dice have none, and this saves trying each spelling.
  if (startsNoModifier(scanner)) return;
  const starts = readModifiers(scanner, pool);
  const fail = (name: string, problem: string) => scanner.fail(problem, starts.get(name)!);
  const { reroll, explosion, sides } = pool;
  if (reroll && !reroll.isOnce && widthOf(overlap(pool.faces, reroll.faces)) === widthOf(pool.faces)) {
    fail('reroll', 'every face is rerolled, so this would never end');
  }
  if (explosion) {
    const ending = chanceOutside(pool, explosion.faces);
    if (sides === 'F' || (sides === 1 && ending === 0)) fail('explosion', `a d${sides} cannot explode`);
    if (ending === 0) fail('explosion', 'every face explodes, so this would never end');
    // A working source gets that far less than once in 10^40 rolls.
    explosion.mostInARow = Math.max(MAX_TRIES, Math.ceil(100 / ending));
  }
  if (pool.least > pool.most) fail('max', 'max is below min');
  if (pool.failures && !pool.successes) fail('count of failures', 'failures need successes, as in 10d10>=8f1');
}
