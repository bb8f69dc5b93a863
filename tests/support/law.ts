import fc from 'fast-check';
import { play, playMoves, start } from './careless-game.mjs';

/** Each program keeps to one kind of helper and two ids, so that it often comes back to the same object. */
export function programsOf(moves, interruptions) {
  return fc.nat(5).chain((kind) => {
    const step = (names) => ({ name: fc.constantFrom(...names), id: fc.nat(1), kind: fc.constant(kind) });
    const move = fc.record(step(moves));
    const interruption = fc.record({ ...step(interruptions), guesses: fc.array(move, { maxLength: 5 }) });
    return fc.array(fc.oneof({ weight: 4, arbitrary: move }, interruption), { maxLength: 60, size: 'max' });
  });
}

/** How a program fares beside the same moves without the interruptions. */
export function outcomeOf(library, seed, steps) {
  const reports = [];
  const plain = start(library, seed, { onUnsaved() {} });
  const expected = playMoves(plain, steps);
  const { results, game } = play(start(library, seed, { onUnsaved: (text) => reports.push(text) }), steps);
  const isReported = reports.length > 0;
  return { isSame: JSON.stringify(results) === JSON.stringify(expected), isReported, runs: [plain.run, game.run] };
}
