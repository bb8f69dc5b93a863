import { readFileSync } from 'node:fs';
import { Generator, timeSeed } from '../../../../src';
import { checkDeterminism, checkDeterminismAsync, watchWindow } from '../../../../src/entries/testing';
import { warned } from '../../../../src/support/checks/warnings';
import { TICK, timedGames } from '../../../support/timed-games.mjs';
import { takeWarnings } from '../../../support/warnings';

const { plain, sound, awaiting, spark } = timedGames({ Generator });
const FEW = { seeds: 2, steps: 12 };
const ENGINES = { engines: true };

const withStep = (more) => ({ ...plain, step: (game, _, index) => (plain.step(game), void more(game, index)) });
const withStart = (more) => ({ ...plain, start: (seed) => ({ ...plain.start(seed), ...more() }) });
const failureOf = (game, options?, check = checkDeterminismAsync) =>
  (async () => check(game, { ...FEW, ...options }))().then(
    () => 'It passed',
    (error) => error,
  );

const globals = () =>
  [globalThis, Math, Date, Date.prototype, performance, crypto, Array.prototype, Intl.DateTimeFormat.prototype].map(
    (holder) =>
      Reflect.ownKeys(holder).map((key) => {
        const { value, get } = Object.getOwnPropertyDescriptor(holder, key);
        return [key, get ?? (typeof value === 'function' && value)];
      }),
  );

let before;
beforeAll(() => void [performance, crypto]);
beforeEach(() => void (before = globals()));
afterEach(() => expect(globals()).toEqual(before));

const DAY_NAME = new Intl.DateTimeFormat('en', { weekday: 'long' });

describe.each([checkDeterminism, checkDeterminismAsync])('%p', (check) => {
  test.each([
    ['new Date()', 'again', withStep((game) => (game.gold += new Date().getDay()))],
    ['new Date()', 'again', withStart(() => ({ last: timeSeed(new Date(), 'day') }))],
    ['new Date()', 'again', withStart(() => ({ last: new Date().getFullYear() }))],
    ['Date()', 'again', withStart(() => ({ last: Date().slice(0, 15) }))],
    ['Intl.DateTimeFormat', 'again', withStart(() => ({ last: DAY_NAME.format() }))],
    ['Intl.DateTimeFormat', 'again', withStart(() => ({ last: DAY_NAME.formatToParts() }))],
    ['Math.random', 'again', withStep((game, i) => i === 5 && Math.random() < 1e-9 && game.gold++)],
    ['Math.random', 'again', withStep((game, i) => spark() && i === 5 && Math.random() > 1 - 1e-9 && game.gold++)],
    ['Math.random', 'again', withStep((game) => setTimeout(() => (game.gold += Math.random()), 30)), TICK],
    ['Math.random', 'again', withStep((game) => requestAnimationFrame(() => (game.gold += Math.random()))), TICK],
    ['sort', 'engines', withStep((game) => (game.last = [1, 2, 3].sort(() => game.rng.random() - 0.5))), ENGINES],
    ['sort', 'engines', withStep((game) => (game.last = [3, 1, 2].sort((a, b) => a > b))), ENGINES],
    [
      'sort',
      'engines',
      withStep((game) => (game.last = ['a', 'b'].sort((a, b) => (a.length > b.length ? 1 : -1)))),
      ENGINES,
    ],
    [
      'sort',
      'engines',
      withStep((game) => (game.last = [1, 2, 3].sort((a, b) => (Math.abs(a - b) < 2 ? 0 : b - a)))),
      ENGINES,
    ],
    ['Math.cbrt', 'engines', withStep((game) => (game.last = Math.floor(Math.cbrt(3375)))), ENGINES],
    ['Math.hypot', 'engines', withStep((game) => (game.last = Math.hypot(3, 4) <= 5)), ENGINES],
  ])('finds fault %#, of %s', async (call, play, game, options = {}) => {
    const error = await failureOf(game, options, check);
    expect(error.check).toBe(play);
    expect(error.suspects).toContainEqual({ call, site: expect.stringMatching(/time-and-promises\.test\.ts:\d+$/) });
  });

  test.each([
    ['load', /A load drops all timers/, {}],
    ['rollback', /Have restore clear the timers/, { load: undefined }],
  ])('finds a timer that %s misses', async (play, advice, without) => {
    const game = withStep((state, i) => i === 3 && setTimeout(() => state.gold++, 40));
    expect(await failureOf({ ...game, ...without }, TICK, check)).toMatchObject({
      check: play,
      message: expect.stringMatching(advice),
    });
  });

  test.each(Object.entries(sound))('passes a game that %s', async (_, game) => {
    const options = { ...FEW, ...TICK, ...ENGINES };
    expect(await check(game, options)).toBe(checkDeterminism(game, options));
  });

  function multiply() {
    setTimeout(multiply, 1);
    setTimeout(multiply, 1);
  }

  test.each([
    [
      function spin() {
        setTimeout(spin, -1);
      },
    ],
    [multiply],
  ])('refuses endless timer %#', async (spin) => {
    expect((await failureOf(withStep(spin), TICK, check)).message).toMatch(/sets itself for ever/);
  });
});

test('a tick that holds too many timers is refused', async () => {
  const game = withStep(() => setInterval(() => {}));
  expect((await failureOf(game, { clock: { tick: 2e9 } }, checkDeterminism)).message).toMatch(/shorter tick/);
}, 30_000);

test.each([0, -50, undefined, 0.5])('an interval of %p fires as one of 1 ms does', (delay) => {
  const digestFor = (ms) => {
    const start = (seed, game = plain.start(seed)) => (setInterval(() => (game.gold += performance.now()), ms), game);
    return checkDeterminism({ start, step() {}, save: plain.save }, { ...FEW, ...TICK });
  };
  expect(digestFor(delay)).toBe(digestFor(1));
});

describe('on the virtual clock, the date', () => {
  const daily = (seed) => seed + new Date().toDateString();
  const dueAt = () => Date.now() + 500;
  const lineOf = (warning) =>
    readFileSync(__filename, 'utf8').split('\n')[/promises\.test\.ts:(\d+)/.exec(warning)[1] - 1];

  test.each([
    ['a seed', 'const daily', { ...plain, start: (seed) => ({ ...plain.start(daily(seed)), dueAt: dueAt() }) }],
    [
      'the seed of a generator that is not saved',
      'const daily',
      {
        start: (seed) => ({ dueAt: dueAt(), ...plain.start(daily(seed)) }),
        step: plain.step,
        save: ({ gold }) => gold,
      },
    ],
    [
      'a draw',
      'getDay',
      withStep((game) => {
        game.dueAt = dueAt();
        if (new Date().getDay() === 4) game.rng.random();
      }),
    ],
  ])('is warned of in %s, with its line', (_, code, game) => {
    warned.clear();
    checkDeterminism(game, { ...FEW, ...TICK });
    expect(takeWarnings().map(lineOf)).toEqual([expect.stringContaining(code)]);
  });

  test.each([
    ['a due date', withStep((game) => (game.dueAt = game.rng.randomInt(Date.now(), dueAt())))],
    ['a generator that is only for show', withStep(() => new Generator(Date.now()).random())],
  ])('is not warned of in %s', (_, game) => {
    warned.clear();
    checkDeterminism(game, { ...FEW, ...TICK });
    expect(takeWarnings()).toEqual([]);
  });
});

test('consistent sorts keep their order under engines, with ties, holes and copies', () => {
  const byLength = (a, b) => a.length - b.length;
  const game = withStep((state) => {
    const words = ['bb', 'a', 'cc', 'd', 'aa'];
    state.last = [
      words.toSorted(byLength),
      [...words],
      [undefined, ...words].sort(byLength),
      Uint8Array.of(3, 1).sort((a, b) => a - b),
    ];
  });
  expect(checkDeterminism(game, { ...FEW, ...ENGINES })).toBe(checkDeterminism(game, FEW));
});

test.each([{}, TICK])('all the clocks agree under %j, and dates are ordinary', (options) => {
  const year = new Intl.DateTimeFormat('en', { dateStyle: 'full' });
  const game = withStep(() => {
    const date = new Date();
    expect(Math.abs(date - Date.now())).toBeLessThan(60_000);
    expect(Math.abs(performance.timeOrigin + performance.now() - Date.parse(Date()))).toBeLessThan(60_000);
    expect([year.format(), date.constructor === Date, date instanceof Date, +new Date(5)]).toEqual([
      year.format(date),
      true,
      true,
      5,
    ]);
  });
  expect(checkDeterminism(game, { ...FEW, ...options })).toHaveLength(16);
});

test('the virtual clock fires timers and frames in order, at their times', () => {
  const fired = [];
  const note = (name) => () => fired.push(`${name} ${performance.now()}`);
  const start = (seed) => {
    fired.length = 0;
    requestAnimationFrame(note('frame'));
    setInterval(note('interval'), 16).unref();
    setTimeout(() => setTimeout(note('nested')), 25);
    clearTimeout(setTimeout(note('cleared'), 1));
    return plain.start(seed);
  };
  checkDeterminism({ start, step: plain.step, save: plain.save }, { seeds: 1, steps: 3, clock: { tick: 12.5 } });
  expect(fired).toEqual(['interval 16', 'frame 16', 'nested 25', 'interval 32']);
});

test('a rollback gives an interval its phase back', () => {
  const start = (seed, game = plain.start(seed)) => (setInterval(() => plain.step(game), 50), game);
  expect(checkDeterminism({ ...plain, start, load: undefined }, { ...FEW, ...TICK })).toHaveLength(16);
});

describe('promises', () => {
  test('a game that awaits has the digest of one that does not', async () => {
    const options = { ...FEW, ...TICK };
    expect(await checkDeterminismAsync(awaiting, options)).toBe(
      checkDeterminism({ ...plain, isOver: ({ gold }) => gold > 60 }, options),
    );
  });

  test('a roll after an await is found, and the plain check warns of it', async () => {
    const game = withStep(async (state) => {
      await Promise.resolve();
      state.gold += Math.random();
    });
    expect(await failureOf(game)).toMatchObject({ check: 'again', path: 'gold' });
    checkDeterminism(game, FEW);
    await new Promise((resolve) => setTimeout(resolve));
    expect(takeWarnings()).toEqual([expect.stringMatching(/Use checkDeterminismAsync/)]);
    expect(() => checkDeterminism(awaiting)).toThrow(/use checkDeterminismAsync/);
  });

  test('a rejection has its cause and place', async () => {
    const cause = new Error('no map');
    expect(await failureOf({ ...plain, render: () => Promise.reject(cause) }, TICK)).toMatchObject({
      cause,
      check: 'render',
      step: 0,
    });
  });

  test("a timer's rejection has its cause and place", async () => {
    const cause = new Error('no pay');
    const game = withStep((_, index) => index === 3 && setTimeout(() => Promise.reject(cause), 5));
    expect(await failureOf(game, TICK)).toMatchObject({ cause, seed: 'seed 1', step: 3 });
  });

  test('one that never settles is an error', async () => {
    const { message } = await failureOf({ ...plain, step: () => new Promise(() => {}) }, TICK);
    expect(message).toMatch(/step has not settled after 4 seconds, at step 0/);
  }, 30_000);

  test('a second check is refused while one runs, and that one goes on', async () => {
    const results = await Promise.allSettled([plain, plain].map((game) => checkDeterminismAsync(game, FEW)));
    expect(results[0].value).toBe(checkDeterminism(plain, FEW));
    expect(results[1].reason.message).toMatch(/another check is running/);
  });
});

describe('ignore', () => {
  const stamped = { ...plain, save: (game) => ({ ...plain.save(game), savedAt: Date.now() }) };
  const units = () => [{ sprite: Math.random(), hp: 1 }];

  test('is named where a clock was read, and then gives one digest', async () => {
    expect((await failureOf(stamped)).message).toMatch(/clock: \{ tick: 16 \}[^]*ignore: \["savedAt"\]/);
    const options = { ...FEW, ignore: ['savedAt'] };
    const asText = { start: plain.start, step: plain.step, save: (game) => JSON.stringify(stamped.save(game)) };
    expect(checkDeterminism(asText, options)).toBe(checkDeterminism(stamped, options));
    expect(
      checkDeterminism(
        withStart(() => ({ last: Date.now(), gold: 1 })),
        { ...FEW, ignore: ['last'] },
      ),
    ).not.toBe(
      checkDeterminism(
        withStart(() => ({ last: Date.now(), gold: 2 })),
        { ...FEW, ignore: ['last'] },
      ),
    );
  });

  test.each(['last', 'last[0].sprite', 'last.*.sprite', 'last[*].sprite', '*.*.sprite'])('takes %s', (path) => {
    expect(
      checkDeterminism(
        withStep((game) => (game.last = units())),
        { ...FEW, ignore: [path] },
      ),
    ).toHaveLength(16);
  });

  test('is not offered for what only follows from the time', async () => {
    const seededByDate = { ...plain, start: (seed) => plain.start(seed + Date.now()) };
    expect((await failureOf(seededByDate)).message).not.toMatch(/ignore|tick/);
    expect((await failureOf(seededByDate)).message).toMatch(/Pass the date in/);
    expect((await failureOf(withStep((game) => (game.gold += new Date().getDay())))).message).not.toMatch(/ignore/);
  });

  test('hides nothing else', async () => {
    const game = withStep((state) => (state.last = [{ sprite: 1, spriteId: Math.random() }]));
    expect((await failureOf(game, { ignore: ['last.*.sprite'] })).path).toBe('last[0].spriteId');
  });

  test.each([
    [{ ignore: ['saved'] }, /"saved", which no save or result has/],
    [{ ignore: 'savedAt' }, /an array of paths/],
    [{ clock: 'fake' }, /'leap', 'own' or/],
    [{ clock: { tick: 0 } }, /clock.tick/],
    [{ clock: { ticks: 16 } }, /each key of clock/],
  ])('%j is refused', (options, message) => expect(() => checkDeterminism(stamped, options)).toThrow(message));
});

test("the message shows the game's own fields before a generator's state, and NaN as it is", async () => {
  const game = { ...plain, render: (state) => void (state.gold = state.rng.random() * NaN) };
  const { message, path } = await failureOf(game);
  expect(message).toMatch(/gold is\n.*\d\n {2}in this play: +NaN\nand rng\.state\[0\] is\n.*\n.*\n\n/);
  expect(path).toBe('rng.state[0]');
});

test('ids from Math.random that are never saved raise no false alarm', () => {
  const newId = () => Math.random().toString(36).slice(2, 9);
  const game = {
    start: (seed) => ({ ...plain.start(seed), ids: new Set([newId(), newId()]) }),
    step(state) {
      plain.step(state);
      for (let i = 0; i < 30; i++) state.ids.add(newId());
    },
    save: ({ rng, ids }) => ({ rng: rng.save(), count: ids.size }),
  };
  expect(checkDeterminism(game, FEW)).toMatch(/^[\da-f]{16}$/);
});

test('a loop that waits for the virtual clock is refused', async () => {
  const game = withStep(() => {
    for (const end = performance.now() + 2; performance.now() < end;);
  });
  expect((await failureOf(game, TICK)).message).toMatch(/step threw.+a loop waits for it to move/);
});

test('a stub that fires a timer at once leaves none pending', () => {
  const stub = jest.spyOn(globalThis, 'setTimeout').mockImplementation((callback) => void callback());
  checkDeterminism(
    withStep((game) => setTimeout(() => game.gold++, 100)),
    FEW,
  );
  stub.mockRestore();
  expect(takeWarnings()).toEqual([]);
});

test('a pending timer is warned of, and one that was cleared is not', () => {
  checkDeterminism(
    withStep(() => clearTimeout(setTimeout(() => {}))),
    FEW,
  );
  expect(takeWarnings()).toEqual([]);
  checkDeterminism(
    withStep(() => setTimeout(() => {})),
    FEW,
  );
  expect(takeWarnings()).toEqual([expect.stringMatching(/left one pending.*tick/)]);
});

test('a start that ignores its seed is warned of, and a save that only hides the generator is not', () => {
  checkDeterminism({ start: plain.start, step: plain.step, save: ({ gold }) => ({ gold }) }, FEW);
  expect(takeWarnings()).toEqual([]);
  checkDeterminism({ ...plain, start: () => plain.start('test') }, FEW);
  expect(takeWarnings()).toEqual([expect.stringMatching(/no use of its seed/)]);
});

test("a test's own mock of Math.random works, and is gone after restoreAllMocks", () => {
  const { random } = Math;
  const start = (seed, game = plain.start(seed)) => {
    jest.spyOn(Math, 'random').mockImplementation(game.rng.asFunction());
    return game;
  };
  checkDeterminism({ start, step: (game) => (game.gold += Math.random()), save: plain.save }, FEW);
  jest.restoreAllMocks();
  expect(Math.random).toBe(random);
});

test('outside a check, watchWindow does nothing', () => {
  expect(watchWindow(Object.freeze({}))).toBeUndefined();
});
