import { checkInteger, checkKeys, checkType } from '../../support/checks/arguments';
import { attached } from '../../support/checks/errors';
import { oneOrMany } from '../../support/checks/lists';
import type { GeneratorFields } from '../../generator/generator-fields';
import { keyFor, worldKeyOf } from '../../generator/stream';
import type { List } from '../../support/lists/list-types';
import { Helper } from '../../saving/helper';
import { optionalList, refuseField, type Commit } from '../../saving/snapshot';
import { checkText, textCheckOf } from '../../saving/snapshot-text';
import { deriverOf } from '../../seeds/derivers';
import { readLabels, type Seed } from '../../seeds/seed';
import { BaseSource, allOrNothing } from '../../sources/base-source';
import { BUILT_IN } from '../../sources/built-in';
import { MAX_LENGTH, readExamples } from './examples';
import { Inventor, keyOfName } from './inventor';

/** The options of `names`. */
export interface NameOptions {
  /** How many letters it looks back, from 1 to 8. More keeps closer to the examples. 3 unless given. */
  order?: number;
  /** The fewest characters in a name. 3 unless given. */
  min?: number;
  /** The most characters in a name, up to 200. 12 unless given. */
  max?: number;
  /** Whether `next` never gives a name twice. True unless given. */
  unique?: boolean;
  /** Refuses a name by returning true. */
  reject?: (name: string) => boolean;
}

/**
 * Invents names like some examples, from `names`.
 *
 * @example
 * const towns = rng.names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']);
 * towns.next() === towns.next(); // => false
 */
export class NameMaker extends Helper {
  /** @internal */
  readonly _kind = 'names';
  private readonly inventor: Inventor;
  private readonly unique: boolean;
  private readonly settings: unknown[];
  /** The names that `next` has given, by their keys. */
  private given = new Map<string, string>();

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    list: List<string>,
    options: NameOptions = {},
  ) {
    super();
    const examples = readExamples(list);
    checkKeys('names', 'options', options, ['order', 'min', 'max', 'unique', 'reject']);
    const { order = 3, min = 3, max = 12, unique = true, reject } = options;
    checkInteger('names', 'order', order, 1, 8);
    checkInteger('names', 'min', min, 1, MAX_LENGTH);
    checkInteger('names', 'max', max, min, MAX_LENGTH);
    checkType('names', 'unique', unique, 'boolean');
    if (reject !== undefined) checkType('names', 'reject', reject, 'function');
    this.inventor = new Inventor(examples, { order, min, max, reject });
    this.unique = unique;
    this.settings = [examples, order, min, max, unique, reject !== undefined];
    this._noteUse();
  }

  /**
   * A new name.
   *
   * @throws RangeError if it finds none. Nothing has then changed.
   * @example
   * rng.names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']).next();
   */
  next(): string;
  /**
   * `n` new names, or none if it cannot find them all.
   *
   * @example
   * rng.names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']).next(3).length; // => 3
   */
  next(n: number): string[];
  next(n?: number): string | string[] {
    attached(this)._noteUse();
    const source = this._rng._stream.source();
    const taken: string[] = [];
    try {
      return allOrNothing(source, () => oneOrMany('names.next', n, () => this.take(source, taken)));
    } catch (error) {
      for (const key of taken) this.given.delete(key);
      throw error;
    }
  }

  /**
   * A name from the seed and the labels alone. It draws nothing and records nothing, so such names may repeat.
   *
   * @example
   * const towns = rng.names(['Ashford', 'Barton', 'Marston', 'Harlow', 'Stanford', 'Norton']);
   * towns.at('town', 12, 7) === towns.at('town', 12, 7); // => true
   */
  at(...labels: Seed[]): string {
    const { origin } = attached(this)._rng._stream;
    const deriver = deriverOf(origin);
    let key = keyFor('names', origin, worldKeyOf(origin));
    for (const label of readLabels('names.at', labels)) key = deriver.hash(label, key);
    return this.inventor.invent('names.at', BUILT_IN.xoshiro128(key, ''), null);
  }

  private take(source: BaseSource, taken: string[]): string {
    const name = this.inventor.invent('names.next', source, this.unique ? this.given : null);
    if (!this.unique) return name;
    const key = keyOfName(name);
    this.given.set(key, name);
    taken.push(key);
    return name;
  }

  /** @internal */
  override _given(): unknown {
    return this.inventor.rules.reject;
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { given: this.given.size };
  }

  /** @internal */
  _content(): unknown {
    return this.settings;
  }

  /** @internal */
  _state(): Record<string, unknown> {
    const given = [...this.given.values()];
    return { given, ...textCheckOf(given.join()) };
  }

  /** @internal */
  _read(data: Record<string, unknown>): Commit {
    const given = new Map<string, string>();
    const names = optionalList('given', data.given);
    for (const name of names) {
      if (typeof name !== 'string') refuseField('given', 'names', name);
      given.set(keyOfName(name), name);
    }
    // Garbled names would no longer bar their twins.
    checkText(names.join(), data);
    return () => {
      this.given = given;
    };
  }
}
