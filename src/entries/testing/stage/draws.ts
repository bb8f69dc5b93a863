// Spies on the methods of generators and helpers. They go on the prototypes, and only in a play that records its draws.

import { Generator, Run } from '../../../index';
import { toHex } from '../../../seeds/bytes';
import { ROOT_KEY } from '../../../seeds/hash';
import { hashLabel } from '../../../seeds/label-hash';
import { hasKey, ownMembersOf } from '../../../support/checks/arguments';
import { MiniGenerator } from '../../mini/index';
import type { DrawLog } from './draw-log';
import type { Holder, Method, Patches } from './patches';
import { runningConditions } from './spy';

/** A generator of either class, or a helper, from any copy of the library. */
interface Drawer {
  readonly _kind?: string;
  readonly _rng?: Drawer | null;
  readonly seed?: unknown;
  _state?(): unknown;
  fingerprint?(): string;
  save(): { state?: unknown };
  random(): number;
  next?(): unknown;
}

/** These set a position, only read it, or call the game's own code. */
const NO_DRAW = /^(_|(constructor|save|toJSON|restore|reseed|fingerprint|randomAt|repeat|peek)$)/;

const generatorOf = (drawer: Drawer) => (drawer._kind ? drawer._rng : drawer);

/** Empty for what cannot be saved, such as a generator on `Math.random`. */
function positionOf(drawer: Drawer): string {
  try {
    const rng = generatorOf(drawer)!;
    const position = rng.fingerprint?.() ?? String(rng.save().state);
    return drawer._state ? toHex(hashLabel(position + JSON.stringify(drawer._state()), ROOT_KEY)) : position;
  } catch {
    return '';
  }
}

function outlineOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  return Object(value) === value ? '{}' : String(value);
}

/** A deck has drawn ahead, so only another deal changes what it gives. */
const disturb = (drawer: Drawer) => (drawer.next ? drawer.next() : generatorOf(drawer)!.random());

function whileBusy(log: DrawLog, call: () => unknown): unknown {
  const { isBusy } = log;
  log.isBusy = true;
  try {
    return call();
  } finally {
    log.isBusy = isBusy;
  }
}

/** The classes of helpers are not exported, and a game may have put its generator's together from mixins. */
function meeting(log: DrawLog, drawer: object, result: unknown): unknown {
  log.meet(drawer);
  if ((result as Drawer | null | undefined)?._rng) log.meet(result as object);
  return result;
}

function spyOnDraw(name: string, method: Method): Method {
  return function (...args) {
    const log = runningConditions()?.draws;
    if (!log || !this) return method.apply(this, args);
    if (log.isBusy) return meeting(log, this, method.apply(this, args));
    const drawer = this as Drawer;
    const path = log.paths.here();
    return whileBusy(log, () => {
      const seed = generatorOf(drawer)?.seed;
      const position = log.counts(seed) ? positionOf(drawer) : '';
      if (position && log.disturbed?.has(path)) disturb(drawer);
      const result = method.apply(drawer, args);
      if (position && position !== positionOf(drawer)) {
        const call = drawer._kind ? `${drawer._kind}.${name}` : name;
        log.note({ call, path, seed, position, values: [...args, result].map(outlineOf).join() });
      }
      return meeting(log, drawer, result);
    });
  };
}

/** A run builds a kept group whenever it needs one, which is no draw of the step that asks for it. */
function hideDrawsWithin(method: Method): Method {
  return function (...args) {
    const log = runningConditions()?.draws;
    return log ? whileBusy(log, () => method.apply(this, args)) : method.apply(this, args);
  };
}

/** A prototype and those above it, short of the one that all objects have. */
function chainOf(prototype: object | null | undefined): Holder[] {
  const above = prototype && (Object.getPrototypeOf(prototype) as object | null);
  return above ? [prototype as Holder, ...chainOf(above)] : [];
}

function watchClass(patches: Patches, start: object | undefined): void {
  // The methods that a subclass adds to a generator are the game's own code.
  const isOurs = (name: string) => !('fork' in start!) || name in Generator.prototype;
  for (const prototype of chainOf(start)) {
    for (const [name, { value }] of ownMembersOf(prototype)) {
      if (typeof value !== 'function' || NO_DRAW.test(name) || !isOurs(name)) continue;
      patches.replace(prototype, name, spyOnDraw(name, value as Method));
    }
  }
}

type Library = Partial<Record<'Generator' | 'MiniGenerator' | 'Run', { prototype: object }>>;

function watchLibrary(patches: Patches, library: Library | undefined): void {
  watchClass(patches, library?.Generator?.prototype);
  watchClass(patches, library?.MiniGenerator?.prototype);
  const owner = chainOf(library?.Run?.prototype).find((prototype) => hasKey(prototype, 'keep'));
  if (owner) patches.replace(owner, 'keep', hideDrawsWithin(owner.keep as Method));
}

export function watchDraws(patches: Patches, log: DrawLog): void {
  watchLibrary(patches, { Generator, MiniGenerator, Run });
  log.watchClassesWith((prototype) => watchClass(patches, prototype));
}

/** A script file makes a copy of its own. It sets the global first and fills it afterwards, so it is watched once it is read. */
export function watchScriptFile(patches: Patches, realm: Holder): void {
  let library = realm.Seedwright as Library | undefined;
  let watched: unknown;
  const get = () => {
    const newest = library?.Generator ?? library?.MiniGenerator;
    if (newest !== watched) watchLibrary(patches, library);
    watched = newest;
    return library;
  };
  const set = (value: Library) => void (library = value);
  Reflect.defineProperty(realm, 'Seedwright', { get, set, configurable: true });
  get();
}
