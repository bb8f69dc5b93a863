// Jobs whose time should grow no faster than their size.

import { replayable } from '../../dist/sources.mjs';
import { seededSfc32 } from '../support/pasted.mjs';
import { framesOf } from './frame-jobs.mjs';
import { Generator, Run, saveAll } from './library.mjs';
import { range } from './range.mjs';

function withGoblins(n) {
  const run = new Run(42);
  const build = (rng) => ({ critical: rng.fairChance(0.25), moves: rng.deck(['stab', 'slash', 'flee']) });
  for (const i of range(n)) run.keep('goblin', i, build).critical.next();
  return run;
}

const replayed = (n) => new Generator(42, { source: replayable('sfc32', seededSfc32) }).skip(n);

export const GROWTH_JOBS = {
  'a rollback of 1,000 floats on replayable, by floats before it': {
    sizes: [1000, 100_000, 10_000_000],
    setUp(n, rng = replayed(n), saved = rng.save()) {
      return { call: () => rng.skip(1000).restore(saved), bytes: JSON.stringify(saved).length, showsMemory: true };
    },
  },
  'a load on replayable, by floats': {
    sizes: [10_000, 100_000, 1_000_000],
    setUp(n, saved = replayed(n).save()) {
      return { call: () => Generator.from(saved, { source: replayable('sfc32', seededSfc32) }) };
    },
  },
  'a frame, by entities, a twentieth of them in play': {
    sizes: [100, 1000, 10_000],
    setUp: (n) => ({ call: framesOf(n, n / 20) }),
  },
  'save and restore of a run, by streams': {
    sizes: [100, 1000, 10_000],
    setUp(n, run = new Run(42)) {
      for (const i of range(n)) run.stream('goblin', i).random();
      return { call: () => run.restore(run.save()), bytes: JSON.stringify(run).length };
    },
  },
  'save and restore of a run, by kept groups': {
    sizes: [100, 1000, 10_000],
    setUp(n, run = withGoblins(n)) {
      return { call: () => run.restore(run.save()), bytes: JSON.stringify(run).length };
    },
  },
  'the same, while they wait after a load': {
    sizes: [100, 1000, 10_000],
    setUp(n, run = withGoblins(n).copy()) {
      return { call: () => run.restore(run.save()), bytes: JSON.stringify(run).length };
    },
  },
  'the same, with streams and groups that were rolled back': {
    sizes: [100, 1000, 10_000],
    setUp(n, run = withGoblins(n)) {
      for (const i of range(n)) run.stream('goblin', i).random();
      run.restore(new Run(42).save());
      return { call: () => run.restore(run.save()) };
    },
  },
  '1,000 loot draws, by entries': {
    sizes: [100, 1000, 10_000],
    setUp(
      n,
      loot = new Generator(42).lootTable(range(n).map((item) => ({ item, weight: 1 + (item % 9), pity: 5 * n }))),
    ) {
      return { call: () => loot.next(1000) };
    },
  },
  'draining a weighted sampler, by values': {
    sizes: [1000, 10_000, 100_000],
    setUp(
      n,
      spec = { kind: 'set', values: range(n), weights: range(n).map((i) => 0.1 + (i % 9)), replacement: false },
    ) {
      return { call: () => new Generator(42).sampler(spec).next(n) };
    },
  },
  'saveAll, by clones': {
    sizes: [200, 2000, 20_000],
    setUp(n, rng = new Generator(42, { source: 'xoshiro128' })) {
      const parts = Object.fromEntries(range(n).map((i) => [`clone ${i}`, rng.clone()]));
      return { call: () => saveAll(parts) };
    },
  },
};
