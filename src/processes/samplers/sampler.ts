import { oneOrMany } from '../../support/checks/lists';
import { detach } from '../../generator/detached';
import type { GeneratorFields } from '../../generator/generator-fields';
import { Helper } from '../../saving/helper';
import type { Loading } from '../../saving/list-identity';
import type { Commit } from '../../saving/snapshot';
import { readUserData, saveUserData } from '../../saving/user-data';
import type { Drawer, Undo } from './drawer';
import { isIntact, readSpecsLeft, saveSpecs } from './sampler-snapshot';
import { readSpec } from './sampler-specs';

/** The `next` of a {@link Sampler}. */
export interface SamplerNext<T> {
  /** The next result. */
  (): T;
  /** The next `n` results, up to 2^24. */
  (n: number): T[];
}

/** Kept outside the sampler, so that a deep copy or a reactive proxy of one gets a `next` that is bound to itself. */
const boundNexts = /* @__PURE__ */ new WeakMap<object, unknown>();

/** `next` is each sampler's own property, so that a spread takes it along. A test's spy can replace it. */
const OWN_NEXT = {
  enumerable: true,
  configurable: true,
  get(this: Sampler<unknown>): unknown {
    if (!boundNexts.has(this)) boundNexts.set(this, detach(this));
    return boundNexts.get(this);
  },
  set(this: object, next: unknown): void {
    boundNexts.set(this, next);
  },
};

/**
 * Values from plain specs, from `sampler`. Its `next` is bound, so it can be passed on or renamed.
 *
 * @example
 * const { next: roll } = rng.sampler({ kind: 'integer', min: 1, max: 6 });
 * roll(3).length; // => 3
 */
export class Sampler<T> extends Helper {
  /** @internal */
  readonly _kind = 'sampler';
  /**
   * The mutator's last result, which it is given as `previous`. It starts as null, which adds as 0: set it to start
   * elsewhere. It must be plain JSON data to be saved.
   *
   * @example
   * const walk = rng.sampler({ kind: 'integer', min: 1, max: 1 }, (step, position) => position + step);
   * walk.value = 10;
   * walk.next(); // => 11
   */
  value = null as T;
  /**
   * Gives the next result, or with `n`, that many.
   *
   * @example
   * rng.sampler({ kind: 'set', values: ['only'] }).next(2); // => ['only', 'only']
   */
  declare next: SamplerNext<T>;
  private readonly hasMemory: boolean;
  private readonly drawers: Drawer[];
  private readonly mutator?: (drawn: unknown, previous: unknown) => T;

  /** @internal */
  constructor(
    /** @internal */
    readonly _rng: GeneratorFields,
    specs: unknown[],
  ) {
    super();
    if (typeof specs[specs.length - 1] === 'function') this.mutator = specs.pop() as Sampler<T>['mutator'];
    this.drawers = (specs.length > 0 ? specs : [{}]).map(readSpec);
    this.hasMemory = this.mutator !== undefined || this.drawers.some(({ kind }) => kind === 'once');
    Object.defineProperty(this, 'next', OWN_NEXT);
    leaveNextOutOfCopies();
  }

  /** @internal */
  _detached(n?: number): T | T[] {
    return this._next(n);
  }

  /** @internal */
  _next(n?: number): T | T[] {
    if (this.hasMemory) this._noteUse();
    const { value } = this;
    const undos: Undo[] = [];
    try {
      return oneOrMany('sampler.next', n, () => this.draw(undos));
    } catch (error) {
      // No result reaches the caller, so none of the values is used up.
      for (const undo of undos.reverse()) undo();
      this.value = value;
      throw error;
    }
  }

  private draw(undos: Undo[]): T {
    const source = this._rng._stream.source();
    const { drawers } = this;
    const drawn =
      drawers.length === 1 ? drawers[0].draw(source, undos) : drawers.map((drawer) => drawer.draw(source, undos));
    return this.mutator ? (this.value = this.mutator(drawn, this.value)) : (drawn as T);
  }

  /** @internal */
  override _list(): Record<string, unknown> {
    return saveSpecs(this.drawers);
  }

  /** @internal */
  override _given(): unknown {
    return [this.drawers.map(({ identity }) => identity?.items), this.mutator];
  }

  /** @internal */
  _summary(): Record<string, unknown> {
    return { specs: this.drawers.length };
  }

  /** @internal */
  _content(): unknown {
    return [
      this.drawers.map(({ kind, identity, settings }) =>
        identity ? [kind, identity.content(), settings] : [kind, null, String(settings)],
      ),
      this.mutator !== undefined,
    ];
  }

  /** @internal */
  _state(): Record<string, unknown> {
    const left = this.drawers.map((drawer) => drawer.left.slice());
    return { left, ...saveUserData('sampler.save', 'value', 'value', this.value) };
  }

  /** @internal */
  _read(data: Record<string, unknown>, loading: Loading): Commit {
    const left = readSpecsLeft(this.drawers, data, loading);
    const saved = readUserData(data, 'value');
    // A snapshot without `specs` has no `json` either. If a store has been at its lists, it took a null here too.
    const wasNull = saved === undefined && !data.specs && !isIntact(data.left, left.length);
    return () => {
      this.drawers.forEach((drawer, i) => (drawer.left = left[i]));
      this.value = (wasNull ? null : saved) as T;
    };
  }
}

/** A deep copy assigns the original's `next` to an empty sampler, which must get one of its own instead. */
function leaveNextOutOfCopies(): void {
  if ('next' in Sampler.prototype) return;
  Object.defineProperty(Sampler.prototype, 'next', {
    configurable: true,
    set(this: object) {
      Object.defineProperty(this, 'next', OWN_NEXT);
    },
  });
}
