// A factory whose words lack the top bit, as Park and Miller's do, rolls only the lower half of every die.

import { warnOnce } from '../support/checks/warnings';

/** The chance that so many different words of 32 bits all lack the top one is 2^-32. */
const ENOUGH_WORDS = 32;

/** Words below this are more likely a test's script. */
const SMALLEST_RANGE = 0x4000;

/** Sees the words that are drawn from one factory's sources, until it knows. */
export type WordWatcher = (name: string, word: number) => void;

const watchers = /* @__PURE__ */ new WeakMap<object, WordWatcher>();

function newWatcher(): WordWatcher {
  const words = new Set<number>();
  let isKnown = false;
  return (name, word) => {
    if (isKnown) return;
    isKnown = word < 0 || words.add(word).size === ENOUGH_WORDS;
    if (!isKnown || word < 0 || Math.max(...words) < SMALLEST_RANGE) return;
    const cure = 'Make it a float algorithm, whose random() divides by its own range';
    warnOnce(name, `${name}: next() gives fewer than 32 bits, so every result leans low. ${cure}.`);
  };
}

export function watcherOf(factory: object): WordWatcher {
  if (!watchers.has(factory)) watchers.set(factory, newWatcher());
  return watchers.get(factory)!;
}
