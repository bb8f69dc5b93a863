// The same seeded programs of timers, on Node's own and on the virtual clock.

import { Generator } from '../../dist/index.js';
import { checkDeterminism } from '../../dist/testing.js';
import { range } from '../support/statistics';

/** Far enough apart that a late real timer does not change the order. */
const SLOT_MS = 120;
const SLOTS = 4;

const NO_DELAY = [0, -50, undefined, NaN, null, 0.4, '0'];

const ACTIONS = [
  (handle) => clearTimeout(handle),
  (handle) => clearInterval(Number(handle)),
  (handle) => handle.close() === handle,
  (handle) => void handle[Symbol.dispose](),
  (handle) => handle.refresh() === handle,
  (handle) => [handle.hasRef(), handle.unref() === handle, handle.hasRef(), handle.ref().hasRef()],
];

/** Starts a program. Each timer has a list of what happened to it, with the slot that it happened in. */
function startProgram(seed) {
  const rng = new Generator(seed, { source: 'xoshiro128' });
  const timers = [];
  let slot = 0;

  function add() {
    const events = [];
    const set = rng.choose([setTimeout, setInterval]);
    const delay = rng.randomBoolean() ? rng.choose(NO_DELAY) : SLOT_MS * (rng.randomInt(2) + 0.5);
    let left = delay > 1 ? 1 : 3;
    function fire(argument) {
      events.push([slot, this === handle, argument]);
      if (set === setInterval && --left === 0) clearInterval(this);
    }
    const handle = set(fire, delay, 'passed');
    timers.push({ handle, events });
  }

  function playSlot() {
    range(3).forEach(add);
    for (const { handle, events } of rng.choices(timers, 4)) {
      const action = rng.choose(ACTIONS);
      // Node forgets the number of a timeout that has fired.
      if (action !== ACTIONS[1] || events.length === 0) events.push(action(handle));
    }
    setTimeout(() => ++slot < SLOTS && playSlot(), SLOT_MS);
  }

  playSlot();
  return timers;
}

const eventsOf = (timers) => timers.map(({ events }) => events);

test('they fire the same timers, as often, and their handles behave alike', async () => {
  const seeds = range(100).map(String);
  const real = seeds.map(startProgram);
  await new Promise((resolve) => setTimeout(resolve, (SLOTS + 4) * SLOT_MS));

  const virtual = {};
  const game = { start: (seed) => (virtual[seed] = startProgram(seed)), step() {}, save: eventsOf };
  checkDeterminism(game, { seeds, steps: SLOTS + 4, clock: { tick: SLOT_MS } });
  expect(seeds.map((seed) => eventsOf(virtual[seed]))).toEqual(real.map(eventsOf));
});
