// A frame of a game with rollback: it guesses, restores, plays for real, saves, and takes a fingerprint.

import { Run, saveable } from './library.mjs';
import { range } from './range.mjs';

const entity = (rng) => ({
  rng,
  critical: rng.fairChance(0.25),
  moves: rng.deck(['stab', 'slash', 'flee', 'taunt']),
  body: saveable({ health: 30, x: 0, y: 0 }),
});

function act(run, id) {
  const { rng, critical, moves, body } = run.keep('entity', id, entity);
  body.value.x += rng.randomInt(-1, 2);
  if (moves.next() === 'stab' && critical.next()) body.value.health--;
}

/** The entities in play differ from frame to frame. */
export function framesOf(entities, inPlay) {
  const run = new Run(42);
  for (const id of range(entities)) act(run, id);
  let confirmed = run.save();
  let first = 0;
  const play = () => {
    for (let i = 0; i < inPlay; i++) act(run, (first + i) % entities);
  };
  return () => {
    play();
    run.restore(confirmed);
    play();
    confirmed = run.save();
    first += inPlay;
    return run.fingerprint().length;
  };
}

/** All of the entities move, as plain data in one saveable. `stepOf` gives -1, 0 or 1. */
function plainFramesOf(count, stepOf) {
  const entities = range(count).map((id) => ({ id, health: 30, x: 0, y: 0 }));
  const run = new Run(42, () => ({ world: saveable({ frame: 0, entities }) }));
  let confirmed = run.save();
  const play = () => {
    const world = run.parts.world.value;
    world.frame++;
    for (const body of world.entities) body.x += stepOf(run.rng, world.frame, body.id);
  };
  return () => {
    play();
    run.restore(confirmed);
    play();
    confirmed = run.save();
    return run.fingerprint().length;
  };
}

function smallRun() {
  const run = new Run(42, (rng) => ({ combat: rng.fork('combat'), cards: rng.fork('cards').deck(range(52)) }));
  for (const id of range(10)) run.stream('goblin', id).random();
  return run;
}

export const FRAME_JOBS = [
  {
    name: 'a frame with 1000 entities as plain data, on one stream',
    ours: () => plainFramesOf(1000, (rng) => rng.randomInt(-1, 2)),
  },
  {
    name: 'a frame with 1000 entities as plain data, on randomAt',
    ours: () => plainFramesOf(1000, (rng, frame, id) => Math.floor(3 * rng.randomAt(frame, id)) - 1),
  },
  ...[
    [100, 10],
    [100, 100],
    [1000, 50],
    [1000, 1000],
  ].map(([entities, inPlay]) => ({
    name: `a frame with ${entities} entities, ${inPlay} in play`,
    ours: () => framesOf(entities, inPlay),
  })),
  {
    name: "a small run's fingerprint, after a draw",
    ours:
      (run = smallRun()) =>
      () =>
        run.parts.cards.next() + run.fingerprint().length,
  },
];
