// Reads dice notation character by character, and reports where it goes wrong.

import { describe } from '../../support/checks/errors';

/** The signs of a pasted rulebook. */
const ALIASES: Record<string, string | undefined> = { '\u2212': '-', '\u2013': '-', '\xd7': '*', '\xf7': '/' };

export class Scanner {
  position = 0;

  /** @param owner How an error names the notation, such as `roll: notation`. */
  constructor(
    readonly text: string,
    private readonly owner: string,
  ) {}

  /** Skips spaces, and gives the next character in its plain form, or '' at the end. */
  peek(): string {
    if (this.position >= this.text.length) return '';
    const code = this.text.charCodeAt(this.position);
    const isPlain = code > 32 && code < 127 && (code < 65 || code > 90);
    if (isPlain) return this.text[this.position];
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
    const character = this.text.charAt(this.position);
    return ALIASES[character] ?? character.toLowerCase();
  }

  /** The position of the next character that is no space. */
  here(): number {
    this.peek();
    return this.position;
  }

  /** Takes the next character if it is one of these. */
  take(characters: string): string {
    const character = this.peek();
    if (!character || !characters.includes(character)) return '';
    this.position++;
    return character;
  }

  /** Whether a pattern that starts with `^` matches what is next. */
  sees(pattern: RegExp): boolean {
    return pattern.test(this.text.slice(this.here()));
  }

  /** Takes what a pattern that starts with `^` matches. */
  match(pattern: RegExp): string {
    const [found = ''] = pattern.exec(this.text.slice(this.here())) ?? [];
    this.position += found.length;
    return found;
  }

  seesDigit(): boolean {
    return this.isDigitAt(this.here());
  }

  integer(): number | null {
    const start = this.here();
    return this.numberUpTo(this.endOfDigits(start));
  }

  /** An integer or a decimal. */
  number(): number | null {
    const end = this.endOfDigits(this.here());
    const hasFraction = this.isDigitAt(end + 1) && this.text[end] === '.';
    return this.numberUpTo(hasFraction ? this.endOfDigits(end + 1) : end);
  }

  private isDigitAt(position: number): boolean {
    if (position >= this.text.length) return false;
    const code = this.text.charCodeAt(position);
    return code >= 48 && code <= 57;
  }

  private endOfDigits(position: number): number {
    while (this.isDigitAt(position)) position++;
    return position;
  }

  private numberUpTo(end: number): number | null {
    const start = this.position;
    if (end === start) return null;
    this.position = end;
    return this.checkSize(Number(this.text.slice(start, end)), start);
  }

  checkSize(size: number, position: number): number {
    return size <= Number.MAX_SAFE_INTEGER ? size : this.fail('the total could pass 2^53 - 1', position);
  }

  expect(wanted: string): never {
    const found = this.peek() ? describe(String.fromCodePoint(this.text.codePointAt(this.position)!)) : 'the end';
    this.fail(`expected ${wanted}, found ${found}${this.adviceOnWords()}`, this.position);
  }

  /** The letters of a word may have been taken for modifiers, so this looks at the whole of it. */
  private adviceOnWords(): string {
    const [, before, start] = /^([^]*?)([a-z]*)$/i.exec(this.text.slice(0, this.position))!;
    const word = start + /^[a-z]*/i.exec(this.text.slice(this.position))![0];
    if (word.length < 2) return '';
    if (/[\w)\]%!}]\s+$/.test(before))
      return `. A label goes in brackets, as in 1d8[slashing]: write [${word}] if this is one`;
    return /(^|[-+*/(,])\s*$/.test(before) ? `. If ${word} is a variable, pass its value` : '';
  }

  fail(problem: string, position: number): never {
    const error = new RangeError(`${this.owner} ${describe(this.text)} is wrong at position ${position}: ${problem}`);
    throw Object.assign(error, { position });
  }
}
