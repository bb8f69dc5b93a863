import { readFileSync } from 'node:fs';
import { Generator, Run, findDesync } from '../../../src';
import { siteIn } from '../../../src/runs/tracing/call-sites';
import { buildRun, playRunRounds } from '../../support/game.mjs';
import { viaJson } from '../../support/sources';

const lineOf = (mark) =>
  `${__filename}:${
    readFileSync(__filename, 'utf8')
      .split('\n')
      .findIndex((line) => line.endsWith(`// ${mark}`)) + 1
  }`;

describe('600 frames of rollback', () => {
  function build(rng) {
    let goblins = [];
    return {
      spawns: rng.fork('spawns').poissonProcess(150),
      loot: rng.fork('loot').deck('abcdefgh'),
      world: { list: () => goblins, save: () => goblins, restore: (saved) => (goblins = saved) },
    };
  }

  function frame(run, number, isAttacking, plantedAt) {
    const { spawns, loot, world } = run.parts;
    for (const { count } of spawns.advance(16)) world.list().push({ id: count, health: 30 });
    if (number === plantedAt) loot.next(); // planted
    for (const goblin of [...world.list()]) {
      goblin.health -= run.stream('goblin', goblin.id).roll(isAttacking ? '2d6' : '1d2').total;
      if (run.keep('goblin', goblin.id, (rng) => rng.fairChance(0.25)).next()) goblin.health--;
      if (goblin.health > 0) continue;
      world.restore(world.list().filter((each) => each !== goblin));
      run.release('goblin', goblin.id);
      loot.next();
    }
  }

  /** A machine that learns each input `lag` frames late, guesses until then, and rolls back. */
  function machine(lag, plantedAt?) {
    const run = new Run('netcode', build);
    const trace = run.trace();
    const inputs = new Generator('player');
    let confirmed = run.save();
    for (let number = 0; number < 600; number++) {
      for (let ahead = 0; ahead < lag; ahead++) frame(run, -1, false, plantedAt);
      frame(run.restore(confirmed), number, inputs.randomBoolean(), plantedAt);
      confirmed = run.save();
    }
    return { run, entries: viaJson(trace.entries) };
  }

  test('machines with different lag agree', () => {
    const [a, b] = [machine(0), machine(3)];
    expect(new Set(a.entries.map(({ part }) => part)).size).toBeGreaterThan(40);
    expect([findDesync(a.entries, b.entries), b.run.fingerprint()]).toEqual([null, a.run.fingerprint()]);
  });

  test('one extra call is found by its file and line', () => {
    const { b } = findDesync(machine(1).entries, machine(3, 417).entries);
    expect(b).toMatchObject({ part: 'loot', method: 'next', site: lineOf('planted') });
  });
});

test('it records outermost calls that draw, and no reads or refusals', () => {
  const run = new Run(1, (rng) => ({
    deck: rng.deck('ab'),
    random: rng.fork(1).asFunction(),
    die: rng.sampler().next,
  }));
  const trace = run.trace();
  const { deck, random, die } = run.parts;
  void [
    deck.peek(),
    deck.remaining,
    run.rng.fork(1).random(),
    run.rng.randomAt(1),
    run.rng.save(),
    run.copy().rng.random(),
  ];
  expect(() => run.rng.randomInt(0)).toThrow(RangeError);
  const list = [1n, NaN];
  const results = [
    run.rng.repeat(2, () => deck.next()),
    run.rng.clone().weightFront().pluck(list),
    run
      .stream('s')
      .lootTable([{ item: 1, weight: 1 }])
      .next(),
  ];
  results.push(random()); // detached
  results.push(die()); // bound
  expect(trace.entries.map(({ index, part, method, args }) => [index, part, method, args])).toEqual([
    [0, '(root)', 'repeat', [2, 'a function']],
    [1, '(root)', 'pluck', [['1n', 'NaN']]],
    [2, 'stream(s)', 'next', []],
    [3, 'random', 'random', []],
    [4, 'die', 'next', [null]],
  ]);
  expect(trace.entries.slice(2).map(({ result }) => result)).toEqual(results.slice(2));
  expect(trace.entries.slice(3).map(({ site }) => site)).toEqual([lineOf('detached'), lineOf('bound')]);
});

test('it changes no numbers, keeps the last calls, and leaves nothing behind', () => {
  const [run, plain] = [new Run(1, buildRun), new Run(1, buildRun)];
  const trace = run.trace({ limit: 7 });
  expect(playRunRounds(run, 0, 9)).toEqual(playRunRounds(plain, 0, 9));
  trace.stop();
  const { entries } = trace;
  playRunRounds(run, 0, 1);
  expect([entries.length, entries[6].index - entries[0].index, trace.entries]).toStrictEqual([7, 6, viaJson(entries)]);
  for (const pick of [(each) => each.rng, (each) => each.parts.deck, (each) => each.stream('gøblin', 3)]) {
    expect(Object.getPrototypeOf(pick(run))).toBe(Object.getPrototypeOf(pick(plain)));
  }
});

test('the game helpers are traced, and their reads are not', () => {
  const run = new Run(1, (rng) => [
    rng.pile('ab'),
    rng.fairChance(0.5),
    rng.lootTable([{ item: 1, chance: 1 }]),
    rng.dice('1d6'),
  ]);
  const trace = run.trace();
  const [pile, fair, loot, dice] = run.parts;
  void [pile.peek(), loot.odds(), dice.odds(), dice.atLeast(2)];
  pile.discard(pile.next()).add('c').reshuffle().remove('a');
  void [fair.next(), loot.drop({ depth: 2 }), dice.next()];
  expect(trace.entries.map(({ method }) => method).join(' ')).toBe('next discard add reshuffle remove next drop next');
});

test.each([
  ['a stream used and released', (run) => [run.stream('g').random(), run.release('g')]],
  ['an empty pile', (run) => run.parts.next()],
])('a frame that leaves the state as it was, with %s, can be rolled back', (_, frame) => {
  const machine = (frames, backTo?) => {
    const run = new Run(1, (rng) => rng.pile());
    const trace = run.trace();
    const saves = [JSON.stringify(run)];
    while (saves.length <= frames) saves.push((frame(run), JSON.stringify(run)));
    if (backTo !== undefined) run.restore(saves[backTo]);
    run.rng.random();
    return trace.entries;
  };
  expect([0, 1, 2].map((frames) => findDesync(machine(frames), machine(3, frames)))).toEqual([null, null, null]);
});

test.each([
  [300, true],
  [30, undefined],
])('with %i calls after an extra one, mayBeEarlier is %p', (calls, mayBeEarlier) => {
  const [a, b] = [false, true].map((hasBug) => {
    const run = new Run(1);
    const trace = run.trace({ limit: 100 });
    for (let i = 0; i < 200; i++) run.rng.random();
    if (hasBug) run.stream('effects').random();
    for (let i = 0; i < calls; i++) run.rng.random();
    return trace.entries;
  });
  expect(findDesync(a, b).mayBeEarlier).toBe(mayBeEarlier);
});

test('kept parts are traced by name, whether they were made before the trace or during it', () => {
  const run = new Run(1);
  const build = (rng) => ({ moves: rng.deck('ab'), attack: () => rng.random() });
  const early = run.keep('goblin', 1, build);
  const trace = run.trace();
  void [early.moves.next(), run.keep('goblin', 2, build).moves.next(), early.attack()];
  expect(trace.entries.map(({ part }) => part)).toEqual([
    'keep(goblin, 1).moves',
    'keep(goblin, 2).moves',
    'keep(goblin, 1)',
  ]);
});

test('huge and cyclic arguments are cut short', () => {
  const run = new Run(1);
  const trace = run.trace();
  const cycle = {};
  cycle.a = cycle.b = cycle.c = cycle;
  run.rng.choose([cycle]);
  run.rng.fill(new Uint8Array(1e6), 'randomInt', 9);
  expect(trace.entries.map((entry) => JSON.stringify(entry).length < 40_000)).toEqual([true, true]);
});

test('findDesync lines up windows of different lengths, and sees a call at the end', () => {
  const entriesOf = (calls, limit, run = new Run(1), trace = run.trace({ limit })) => (
    Array.from({ length: calls }, () => run.rng.random()),
    trace.entries
  );
  expect(findDesync(entriesOf(9, 3), entriesOf(9, 99))).toBeNull();
  expect(findDesync(entriesOf(9, 3), entriesOf(10, 99))).toMatchObject({ index: 9, a: null, b: { method: 'random' } });
  expect(() => findDesync(new Run(1).trace(), [])).toThrow(/entriesA must be a trace's entries/);
});

test.each([
  [
    'Error\n    at X.next (/lib.js:1:2)\n    at Array.map (<anonymous>)\n    at tick (C:\\My (old)\\game.js:30:4)',
    'C:\\My (old)\\game.js:30',
  ],
  ['Error\n    at /lib.js:1:2\n    at file:///@me/game.js:30:4', 'file:///@me/game.js:30'],
  ['next@http://h/lib.js:1:2\ntick@http://h/@me/game.js:30:4', 'http://h/@me/game.js:30'],
  ['Error\n    at next (address at a.hbc:1:2)\n    at tick (address at a.hbc:1:4)', 'a.hbc:1'],
  ['', null],
])('the caller in %j', (stack, site) => {
  expect(siteIn({ stack })).toEqual({ site, column: site && 4 });
});
