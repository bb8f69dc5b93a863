// Replaces members of global objects, and puts them back.

import { warnOnce } from '../../../support/checks/warnings';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A global object, or one of its members such as `Math`. */
export type Holder = Record<PropertyKey, unknown>;

export class Patches {
  private readonly undos: (() => void)[] = [];
  private readonly values: WeakSet<object>;

  /** A window may share `Math` or `Date` with the realm that made it, whose patches are then not made again. */
  constructor(host?: Patches) {
    this.values = host?.values ?? new WeakSet();
  }

  replace(holder: Holder, name: PropertyKey, value: unknown): void {
    if (this.has(holder[name])) return;
    const own = Object.getOwnPropertyDescriptor(holder, name);
    const isReplaced = Reflect.defineProperty(holder, name, {
      value,
      writable: true,
      configurable: own?.configurable ?? true,
    });
    if (!isReplaced) return warnOfFrozen(name);
    if (typeof value === 'function') this.values.add(value);
    this.undos.push(() => {
      // What the game itself has put there since, as `installMath` does, is the game's to take back.
      if (holder[name] !== value) return;
      if (own) Reflect.defineProperty(holder, name, own);
      else Reflect.deleteProperty(holder, name);
    });
  }

  /** Passes what a getter gives through `change`. */
  replaceGetter(holder: object, name: string, change: (value: unknown) => unknown): void {
    const own = Object.getOwnPropertyDescriptor(holder, name);
    if (!own?.get || this.has(own.get)) return;
    const { get: original } = own;
    function get(this: unknown): unknown {
      return change(original.call(this));
    }
    if (!Reflect.defineProperty(holder, name, { get })) return warnOfFrozen(name);
    this.values.add(get);
    this.undos.push(() => Reflect.defineProperty(holder, name, own));
  }

  /** Whether the function is one that these patches have put somewhere. */
  has(value: unknown): boolean {
    return this.values.has(value as object);
  }

  undo(): void {
    for (const undo of this.undos.splice(0).reverse()) undo();
  }
}

function warnOfFrozen(name: PropertyKey): void {
  const effect = 'so it cannot see all of chance, time and maths. Run it where the globals are not frozen';
  warnOnce('frozen', `checkDeterminism cannot replace the global member ${String(name)}, ${effect}.`);
}
