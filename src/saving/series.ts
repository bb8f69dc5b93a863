import { checkCount } from '../support/checks/arguments';
import { attached } from '../support/checks/errors';
import { buildList } from '../support/lists/list-tools';
import { Helper } from './helper';

/** A helper that gives one result after another. */
export abstract class Series<T> extends Helper {
  /** @internal */
  abstract _draw(): T;

  /**
   * The next result.
   *
   * @example
   * rng.deck(['only']).next(); // => 'only'
   */
  next(): T;
  /**
   * The next `n` results, up to 2^24.
   *
   * @example
   * const hand = rng.deck([1, 2, 3, 4, 5]).next(3);
   */
  next(n: number): T[];
  next(n?: number): T | T[] {
    if (n === undefined) return attached(this)._draw();
    checkCount(`${attached(this)._kind}.next`, 'n', n);
    return this._drawMany(n);
  }

  /** @internal */
  _drawMany(n: number): T[] {
    return buildList(n, () => this._draw());
  }
}
