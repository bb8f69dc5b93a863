// Finds the public methods that no pinned case calls.

import { readFileSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { HELPERS } from '../../support/catalogue.mjs';

/** These give no numbers of their own: they only run a timer over the events that `advance` pins. */
const REAL_TIME = ['start', 'stop', 'toggle', 'events'];

/** TypeScript's `private` leaves no trace at run time, so such names are read from the source. */
function privateNames() {
  const folder = fileURLToPath(new URL('../../../src', import.meta.url));
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.flatMap((file) => {
    const code = readFileSync(`${folder}/${file}`, 'utf8');
    const className = code.match(/^export (?:abstract )?class (\w+)/m)?.[1];
    return [...code.matchAll(/private (?:async \*)?(\w+)\(/g)].map(([, name]) => `${className}.${name}`);
  });
}

/** Every public method and getter of an object, with the object in its prototype chain that holds it. */
function* membersOf(object) {
  for (
    let holder = object;
    holder.constructor !== Object && holder !== Function.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isOnClass = Object.hasOwn(holder, 'constructor') || typeof holder === 'function';
      if (isOnClass && !/^(_|constructor$)/.test(name) && (get || typeof value === 'function'))
        yield [holder, name, get ? 'get' : 'value'];
    }
  }
}

/** The names of all public methods of generators and helpers. Each leaves the set, and is put back, at its first call. */
export function watchMethods({ Generator, Run }) {
  const rng = new Generator(1);
  const objects = [
    Generator,
    rng,
    Run,
    new Run(1),
    rng.weightedTable([1], [1]),
    rng.noise(1),
    rng.scatter(1, { spacing: 1 }),
    ...Object.values(HELPERS).map(({ make }) => make(rng)),
  ];
  const exempt = [...privateNames(), ...REAL_TIME.map((name) => `EventProcess.${name}`)];
  const uncalled = new Set();
  for (const [holder, name, slot] of objects.flatMap((object) => [...membersOf(object)])) {
    const label = `${typeof holder === 'function' ? 'static' : holder.constructor.name}.${name}`;
    if (uncalled.has(label) || exempt.includes(label)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    uncalled.add(label);
    Object.defineProperty(holder, name, {
      ...descriptor,
      [slot](...args) {
        uncalled.delete(label);
        Object.defineProperty(holder, name, descriptor);
        return descriptor[slot].apply(this, args);
      },
    });
  }
  return uncalled;
}
