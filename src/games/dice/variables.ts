// The names of variables in dice notation. A bare or hyphenated name counts only where the text has no other reading.

import { isRecord } from '../../support/checks/arguments';
import type { Notation } from './expression';
import { Scanner } from './scanner';

/** What `@name` stands for in dice notation: a number, or notation without variables. `@stats.str` reads a nested one. */
export type DiceVariables = object;

/** Letters of most scripts, spelt out because Unicode properties depend on the engine. */
const NAME = /^[\w.\xc0-\xd6\xd8-\xf6\xf8-\u167f\u1e00-\u1fff\u3041-\ud7a3]+/;

/** The start of a number, dice or a function. */
const NO_NAME = /^([\d.]|[dw]\s*([\d%]|f(?![abceg-jlnopqs-wyz_]))|(floor|ceil|round|abs|min|max)\s*\()/i;

/** What `-L` or `-H` may be followed by, if it drops a die. */
const DROPS_A_DIE = /^[lh]([rf]|ro|x|min|max)?\d*$/i;

function valueAt(path: string[], variables: unknown): unknown {
  return path.reduce((holder, key) => (isRecord(holder) ? holder[key] : undefined), variables);
}

const isUsable = (value: unknown) => typeof value === 'number' || typeof value === 'string';

export class VariableScanner extends Scanner {
  /** Every look-up, since one that found nothing also decided how the text reads. */
  protected readonly values: Notation['values'] = [];

  constructor(
    text: string,
    owner: string,
    private readonly variables?: DiceVariables,
  ) {
    super(text, owner);
  }

  /** Takes `@name`, or a bare name that `variables` has. */
  protected takeVariable(): { name: string; value: unknown } | null {
    const isMarked = this.take('@') !== '';
    const start = this.here();
    if (!isMarked && this.sees(NO_NAME)) return null;
    const name = this.nameAt(start);
    if (isMarked && !name) this.expect("a variable's name");
    const value = name ? this.lookUp(name) : undefined;
    if (!isMarked && !isUsable(value)) return null;
    this.position = start + name.length;
    return { name, value };
  }

  /** Whether `-Luck` is next, which would otherwise be read as dropping the lowest die. */
  seesSubtractedName(): boolean {
    const [minus] = /^[-\u2212\u2013]\s*/.exec(this.text.slice(this.here())) ?? [];
    const name = minus ? this.nameAt(this.position + minus.length) : '';
    return name !== '' && !DROPS_A_DIE.test(name) && isUsable(this.lookUp(name));
  }

  /** The longest name with hyphens that `variables` has, unless its first word is a variable less a number or dice. */
  private nameAt(start: number): string {
    const wordAt = (at: number) => NAME.exec(this.text.slice(at))?.[0] ?? '';
    let name = wordAt(start);
    let end = start + name.length;
    if (this.text[end] !== '-' || (NO_NAME.test(this.text.slice(end + 1)) && isUsable(this.lookUp(name)))) return name;
    while (this.text[end] === '-' && wordAt(end + 1)) {
      end += 1 + wordAt(end + 1).length;
      if (isUsable(this.lookUp(this.text.slice(start, end)))) name = this.text.slice(start, end);
    }
    return name;
  }

  private lookUp(name: string): unknown {
    const path = name.split('.');
    const value = valueAt(path, this.variables);
    this.values.push([path, isUsable(value) ? value : undefined]);
    return value;
  }
}

/** Whether notation that was parsed with other variables reads the same with these. */
export function readsTheSame({ values }: Notation, variables: DiceVariables | undefined): boolean {
  return values.every(([path, known]) => {
    const value = valueAt(path, variables);
    return known === undefined ? !isUsable(value) : value === known;
  });
}
