// These values are a promise to users. If one fails, mend the code and leave the pin.

import { readFileSync, readdirSync } from 'node:fs';
import * as library from '../../support/library';
import { HELPERS } from '../../support/catalogue.mjs';
import { takeWarnings } from '../../support/warnings';
import { PINNED_CASES } from './pinned-cases.mjs';
import pins from './pins.json';

const { Generator, Run } = library;

/** These give no numbers of their own: they only run a timer over the events that `advance` pins. */
const REAL_TIME = ['start', 'stop', 'toggle', 'events'];

/** TypeScript's `private` leaves no trace at run time, so such names are read from the source. */
function privateNames() {
  const folder = `${__dirname}/../../../src`;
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

/** Some cases pin what is warned of: a fill into too narrow an array, and fractional bounds or seeds on a float algorithm. */
const EXPECTED_WARNINGS = /^seedwright: (fill .* your \w+Array|A bound with a fraction|mulberry32 cuts its seed)/;

const unexpectedWarnings = () => takeWarnings().filter((warning) => !EXPECTED_WARNINGS.test(warning));

test('every pin has its case, and every case its pin', () => {
  expect(Object.keys(PINNED_CASES).sort()).toEqual(Object.keys(pins).sort());
});

test.each(Object.keys(pins))('%s is unchanged', (name) => {
  expect(PINNED_CASES[name](library)).toEqual(pins[name]);
  expect(unexpectedWarnings()).toEqual([]);
});

test('every public method of a generator or helper is called by a pinned case', () => {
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
  const originals = new Map();
  for (const [holder, name, slot] of objects.flatMap((object) => [...membersOf(object)])) {
    const label = `${typeof holder === 'function' ? 'static' : holder.constructor.name}.${name}`;
    if (originals.has(label) || exempt.includes(label)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    const putBack = () => Object.defineProperty(holder, name, descriptor);
    originals.set(label, putBack);
    uncalled.add(label);
    Object.defineProperty(holder, name, {
      ...descriptor,
      [slot](...args) {
        uncalled.delete(label);
        putBack();
        return descriptor[slot].apply(this, args);
      },
    });
  }
  expect(uncalled.size).toBeGreaterThan(100);
  for (const run of Object.values(PINNED_CASES)) run(library);
  originals.forEach((putBack) => putBack());
  expect([...uncalled]).toEqual([]);
  expect(unexpectedWarnings()).toEqual([]);
});
