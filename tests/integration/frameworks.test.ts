// A run and its parts inside the real libraries that games keep their state in.

import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { produce } from 'immer';
import { cloneDeep } from 'lodash';
import { computed, nextTick, reactive, readonly, watchEffect } from 'vue';
import { Generator, Run, restoreAll, saveAll, saveable } from '../../dist/index.js';
import { buildRun, newGame, playRounds, playRunRounds } from '../support/game.mjs';
import { redux } from '../support/redux';
import { ROOT, run as execute } from './support/workspace';

function played() {
  const run = new Run('frameworks', buildRun);
  playRunRounds(run, 0, 3);
  return run;
}

describe('a run survives', () => {
  const expectToGoOn = (snapshot) =>
    expect(playRunRounds(Run.from(snapshot, buildRun), 3, 9)).toEqual(playRunRounds(played(), 3, 9));

  test('structuredClone', () => expectToGoOn(structuredClone(played().save())));

  test('a worker that plays on and sends it back', async () => {
    const code = `
      const { parentPort, workerData } = require('node:worker_threads');
      const { Run } = require(${JSON.stringify(ROOT)});
      import(${JSON.stringify(join(ROOT, 'tests/support/game.mjs'))}).then(({ buildRun, playRunRounds }) => {
        const run = Run.from(workerData, buildRun);
        playRunRounds(run, 0, 3);
        parentPort.postMessage(run.save());
      });`;
    const worker = new Worker(code, { eval: true, workerData: new Run('frameworks', buildRun).save() });
    expectToGoOn((await once(worker, 'message'))[0]);
  });

  test('a Redux Toolkit store, with no warning', () => {
    const warn = jest.spyOn(console, 'error');
    const { reducer, actions } = redux.createSlice({
      name: 'game',
      initialState: { run: new Run('frameworks', buildRun).save() },
      reducers: {
        round(state, { payload }) {
          const run = Run.from(state.run, buildRun);
          playRunRounds(run, payload, payload + 1);
          state.run = run.save();
        },
      },
    });
    const store = redux.configureStore({ reducer });
    for (const turn of [0, 1, 2]) store.dispatch(actions.round(turn));
    expect([Object.isFrozen(store.getState().run.generators[0].state), warn.mock.calls]).toEqual([true, []]);
    expectToGoOn(store.getState().run);
  });

  test('being restored from an Immer draft, which is revoked afterwards', () => {
    const run = new Run('frameworks', buildRun);
    produce(played().save(), (draft) => void run.restore(draft));
    playRunRounds(run.copy(), 0, 1);
    expectToGoOn(run.save());
  });
});

describe("lodash's cloneDeep", () => {
  test.each([0, 2].flatMap((rounds) => ['mersenne-twister', 'xoshiro128'].map((source) => [rounds, source])))(
    'after %i rounds on %s is independent, and goes on as the original',
    (rounds, source) => {
      const [game, twin] = [1, 1].map((seed) => newGame(new Generator(seed, { source })));
      for (const each of [game, twin]) playRounds(each, 0, rounds);
      const expected = playRounds(twin, 0, 9);
      expect([playRounds(cloneDeep(game), 0, 9), playRounds(game, 0, 9)]).toEqual([expected, expected]);
    },
  );

  test('of a traced run is independent, and not traced', () => {
    const run = new Run(1, newGame);
    const trace = run.trace();
    const copy = cloneDeep(run);
    const goOn = (each) => [playRounds(each.parts, 0, 3), each.stream('a').random(), each.fingerprint()];
    const results = goOn(copy);
    expect([trace.entries, goOn(run)]).toEqual([[], results]);
  });

  test('of a run wakes its own streams and kept parts', () => {
    const run = new Run(1);
    const ask = (each) => [each.stream('a'), each.keep('a', (rng) => rng)];
    const snapshot = run.save();
    ask(run).forEach((rng) => rng.random());
    const copy = cloneDeep(run.restore(snapshot));
    ask(copy).forEach((rng) => rng.random());
    expect([run.save(), copy.save().streams.length, copy.save().kept.length]).toEqual([snapshot, 1, 1]);
  });

  test('of a game wakes what the game holds, also if that was forgotten', () => {
    const run = new Run(1);
    const snapshot = run.save();
    const ask = (id) => [run.stream(id), run.keep(id, (rng) => rng)];
    const held = ask('forgotten');
    for (let id = 0; id < 300; id++) {
      ask(id);
      run.restore(snapshot);
    }
    const game = { run, held: [...held, ...ask('asleep')] };
    run.restore(snapshot);
    const copy = cloneDeep(game);
    for (const rng of copy.held) rng.random();
    expect([run.save(), copy.run.save().streams.length, copy.run.save().kept.length]).toEqual([snapshot, 2, 2]);
  });

  test('of a process on a real timer is stopped, and cannot stop the original', () => {
    const process = new Generator(1).poissonProcess(1e6).start();
    const copy = cloneDeep(process);
    expect([copy.running, copy.start().stop().running, process.running]).toEqual([false, false, true]);
    process.stop();
  });

  test('of a generator is no clone of it', () => {
    const rng = new Generator(1);
    expect(saveAll({ rng, copy: cloneDeep(rng) }).clones).toBeUndefined();
  });
});

describe("Vue's reactive", () => {
  test('sees a sampler, a deck and a restore', () => {
    const build = (rng) => ({ walk: rng.sampler({ kind: 'integer', min: 1 }, (a, b) => a + b), deck: rng.deck('abc') });
    const run = reactive(new Run(1, build));
    const shown = computed(() => [run.parts.walk.value, run.parts.deck.remaining]);
    const upcoming = computed(() => run.parts.deck.peek());
    const snapshot = run.save();
    expect([shown.value, upcoming.value]).toEqual([[null, 3], run.parts.deck.next()]);
    run.parts.walk.next();
    expect([shown.value, upcoming.value]).toEqual([[1, 2], run.parts.deck.next()]);
    run.restore(snapshot);
    expect(shown.value).toEqual([null, 3]);
  });

  const closed = (key, [x] = key) => ({
    name: 'closed',
    next: () => (x = (Math.imul(x, 1664525) + 1013904223) | 0),
    getState: () => [x >>> 0],
    setState: (state) => void ([x] = state),
  });

  test.each(['xoshiro128', 'mersenne-twister', 'mwc', 'lcg', closed])('follows every draw on %s', (source) => {
    const run = reactive(new Run('p', (rng) => ({ combat: rng.fork(1), hero: saveable({ hp: 3 }) }), { source }));
    const [text, fingerprint] = [computed(() => JSON.stringify(run)), computed(() => run.fingerprint())];
    const start = text.value;
    const held = {};
    const steps = [
      () => run.rng.roll('1d20'),
      () => run.rng.fill(new Float64Array(312)),
      () => run.parts.combat.skip(1),
      () => run.parts.hero.value.hp--,
      () => (held.stream = run.stream('g')),
      () => held.stream.random(),
      () => (held.kept = run.keep('g', (rng) => rng)),
      () => held.kept.random(),
      () => held.kept.random(),
      () => run.restore(start),
      () => held.stream.random(),
      () => held.kept.random(),
      () => run.release('g'),
    ];
    for (const step of steps) {
      step();
      expect([text.value, fingerprint.value]).toEqual([JSON.stringify(run), run.fingerprint()]);
    }
  });

  test('lets two autosaves come to rest', async () => {
    const run = reactive(new Run('p', (rng) => rng.deck('abc')));
    const saves = [];
    for (let i = 0; i < 2; i++) watchEffect(() => saves.push([run.save(), run.parts.peek()]));
    await nextTick();
    saves.length = 0;
    run.rng.random();
    await nextTick();
    expect(saves).toHaveLength(2);
  });

  test.each([
    ['a run', (run) => run],
    ['a reactive run', reactive],
  ])('reads the kept parts of %s through readonly, with no warning', (_, wrap) => {
    const run = wrap(new Run('p'));
    const monster = (rng) => ({ hp: saveable({ now: 3 }), moves: rng.deck('abc') });
    const [hurt, untouched] = [1, 2].map((id) => run.keep(id, monster));
    hurt.hp.value.now--;
    run.restore(run.save());
    const views = [hurt, untouched].map((kept) => readonly(kept));
    const shown = computed(() => views.map(({ hp, moves }) => [hp.value.now, moves.remaining]).join());
    expect(shown.value).toBe('2,3,3,3');
    expect(views[0].moves.peek()).toBe(hurt.moves.peek());
    hurt.hp.value.now--;
    expect(Run.from(run.save()).keep(1, monster).hp.value.now).toBe(1);
  });

  test('follows a kept part that has rested since a restore', () => {
    const run = reactive(new Run('p'));
    const { hp } = run.keep(1, () => ({ hp: saveable({ now: 3 }) }));
    hp.value.now--;
    run.restore(run.save());
    const fingerprint = computed(() => run.fingerprint());
    const before = fingerprint.value;
    hp.value.now--;
    expect(fingerprint.value).not.toBe(before);
  });

  test('gives the same numbers, and peeks at a new deck', () => {
    const game = reactive(newGame(new Generator(1)));
    expect(computed(() => game.deck.peek()).value).toBe(newGame(new Generator(1)).deck.next());
    expect(playRounds(game, 0, 9)).toEqual(playRounds(newGame(new Generator(1)), 0, 9));
  });

  test('leaves clones clones, whichever of them are proxied', () => {
    const raw = new Generator(1);
    const rng = reactive(raw);
    const loaded = new Generator(2);
    restoreAll({ rng: loaded, a: loaded.clone(), b: loaded.clone() }, saveAll({ rng, a: raw.clone(), b: rng.clone() }));
    expect(loaded.random()).toBe(rng.random());
  });
});

test("the types fit Vue's and Immer's", () => {
  const options = '--ignoreConfig --strict --noEmit --skipLibCheck --target es2022 --module node16'.split(' ');
  expect(execute(__dirname, join(ROOT, 'node_modules/.bin/tsc'), ...options, 'framework-types.mts')).toBe('');
});
