// Two runs with equal content fingerprints give equal results for ever, and state that falls outside a run is reported.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import * as library from '../../../src';
import { CAREFUL_MOVES, CARELESS_MOVES, INTERRUPTIONS, playMoves, start } from '../../support/careless-game.mjs';
import { outcomeOf, programsOf } from '../../support/law';

const CAREFUL = Object.keys(CAREFUL_MOVES);
const BREAKS = Object.keys(INTERRUPTIONS);

test('a careful program goes on as if uninterrupted, and nothing is reported', () => {
  const property = fc.property(fc.nat(), programsOf(CAREFUL, BREAKS), (seed, steps) => {
    const { isSame, isReported, runs } = outcomeOf(library, seed, steps);
    expect({ isSame, isReported }).toEqual({ isSame: true, isReported: false });
    expect(runs[1].fingerprints({ content: true })).toEqual(runs[0].fingerprints({ content: true }));
    expect(runs[1].changes).toEqual([]);
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});

// One slip at a time, or the report of one would excuse all the others.
test.each(Object.keys(CARELESS_MOVES))('with %s, it goes on as if uninterrupted, or is reported', (slip) => {
  const outcomes = new Set();
  const moves = [...CAREFUL, ...Array(5).fill(slip), 'release', 'stream', 'onRoot'];
  const property = fc.property(fc.nat(), programsOf(moves, BREAKS), (seed, steps) => {
    const { isSame, isReported } = outcomeOf(library, seed, steps);
    outcomes.add(isSame);
    expect(isSame || isReported).toBe(true);
  });
  fc.assert(property, { seed: 18, numRuns: 120 });
  expect(outcomes.size).toBe(2);
});

test('a careful program goes on in a new process', () => {
  const programs = fc.sample(programsOf(CAREFUL, BREAKS), { seed: 18, numRuns: 100 }).map((steps, seed) => {
    const game = start(library, seed, {});
    playMoves(game, steps.slice(0, steps.length >> 1));
    const rest = steps.slice(steps.length >> 1);
    return { text: JSON.stringify(game.run), rest, results: playMoves(game, rest) };
  });
  const script = `
    import { readFileSync } from 'node:fs';
    import * as library from 'seedwright';
    import { load, play } from './tests/support/careless-game.mjs';
    const options = { onUnsaved: (message) => console.log(message) };
    const goOn = ({ text, rest }) => play(load({ library, options }, text), rest).results;
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(goOn)));`;
  const options = { cwd: join(__dirname, '../../..'), input: JSON.stringify(programs), encoding: 'utf8' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect(JSON.parse(output)).toEqual(programs.map(({ results }) => results));
});
