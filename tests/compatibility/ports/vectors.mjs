// The cases of docs/ports/vectors.json, and that file's text.

import { ABOUT, cut, resultsOf } from './calls.mjs';

const SEEDS = [42, '042', 2 ** 32, -0.5, 1e21, '', 'cafe\u0301\r\n\u{1f43c}', '\ud800'];

/** One for each branch of the specification. Half of the tries at the two odd bounds are drawn again. */
const EVERY_CALL = [
  ['random', []],
  ['randomInt', [1]],
  ['randomInt', [-3, 7]],
  ['randomInt', [2 ** 31 + 1]],
  ['randomInt', [2 ** 31 + 1]],
  ['randomInt', [2 ** 32]],
  ['randomInt', [2 ** 52 + 1]],
  ['randomInt', [2 ** 52 + 1]],
  ['choose', [52]],
  ['weightedChoice', [[0.1, 0, 2.5, 7]]],
  ['sample', [12, 4]],
  ['sample', [11, 4]],
  ['shuffle', [7]],
  ['shuffle', [8]],
  ['shuffle', [5001]],
  ['deck', [3]],
  ['deal', [18]],
  ['pile', [5]],
  ['random', []],
  ['deal', [5]],
  ['roll', ['2d6 + d4 - 1d8 - 3']],
  ['fork', ['map', 3]],
  ['random', []],
  ['keep', ['goblin', 7]],
  ['random', []],
];

const FLOAT = [['random', []]];

const CASES = [
  ...['mersenne-twister', 'xoshiro128', 'chacha20'].flatMap((source) => [
    { seed: 'flying panda', source, calls: EVERY_CALL },
    ...SEEDS.map((seed) => ({ seed, source, calls: FLOAT })),
  ]),
  ...['mwc', 'lcg'].map((source) => ({ seed: 'flying panda', source, calls: [...FLOAT, ...FLOAT] })),
  { seed: 1, source: 'chacha20', calls: [['commitTo', ['0123456789abcdef0123456789abcdef']]] },
];

/** In ASCII, so that no editor or encoding can change a seed. */
const jsonOf = (value) =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function textOfCase(library, each) {
  const results = resultsOf(library, each);
  const calls = each.calls.map((call, i) => jsonOf([...call, cut(results[i])]));
  const list = calls.length === 1 ? calls[0] : `\n      ${calls.join(',\n      ')}\n    `;
  return `{ "seed": ${jsonOf(each.seed)}, "source": "${each.source}", "calls": [${list}] }`;
}

export function vectorsText(library) {
  const listOf = (lines) => `[\n    ${lines.join(',\n    ')}\n  ]`;
  const cases = CASES.map((each) => textOfCase(library, each));
  return `{\n  "about": ${listOf(ABOUT.map(jsonOf))},\n  "cases": ${listOf(cases)}\n}\n`;
}
