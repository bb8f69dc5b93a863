// A row for each public method. A method that has neither a row nor a reason stops the benchmark.

import { EXAMPLES } from '../unit/games/names/examples.mjs';
import { CASES } from '../support/catalogue.mjs';
import { CARDS, PEERS, dicePeers, weightedPeers, weightsOf } from './call-peers.mjs';
import { Generator, Run } from './library.mjs';
import { range } from './range.mjs';

const ENTRIES = range(20).map((i) => ({ item: `item ${i}`, weight: 1 + i, ...(i ? {} : { pity: 50 }) }));
const OBJECTS = range(30).map((i) => ({ name: `card ${i}`, cost: i % 4 }));

/** A generator's methods take the first arguments that the tests' catalogue has, unless a game's would differ. */
const ARGUMENTS = {
  ...Object.fromEntries(
    CASES.filter(({ method }) => method)
      .reverse()
      .map(({ method, args }) => [method, args]),
  ),
  ...Object.fromEntries(
    ['choose', 'randomIndex', 'shuffle', 'randomPair', 'randomOrderedPair', 'deck', 'cooldownPicker'].map((method) => [
      method,
      [CARDS],
    ]),
  ),
  ...Object.fromEntries(
    ['choices', 'sample', 'samplePairs', 'sampleOrderedPairs', 'sampleStream'].map((method) => [method, [CARDS, 5]]),
  ),
  ...Object.fromEntries(
    ['clone', 'copy', 'save', 'toJSON', 'fingerprint', 'asFunction', 'unweighted'].map((method) => [method, []]),
  ),
  ...Object.fromEntries(['weightFront', 'weightBack', 'weightCenter', 'weightEdges'].map((method) => [method, []])),
  ...Object.fromEntries(['reseed', 'fork', 'randomAt', 'noise'].map((method) => [method, ['goblin']])),
  randomFloat: [-2, 5],
  randomIntInclusive: [1, 6],
  beta: [2, 5],
  weightPower: [2],
  weightCustom: [Math.sqrt],
  skip: [100],
  fill: [new Float64Array(100)],
  shuffleInPlace: [range(52)],
  pluckCycle: [range(52)],
  weightedSample: [CARDS, 5, weightsOf(52)],
  weightedTable: [CARDS, weightsOf(52)],
  reservoir: [5],
  pile: [OBJECTS],
  dice: ['2d6 + 3'],
  lootTable: [ENTRIES],
  fairChance: [0.25],
  sampler: [{ min: 2, max: 3 }],
  poissonProcess: [20],
  eventProcess: [{ interval: { distribution: 'uniform', min: 5, max: 30 } }],
  scatter: ['trees', { spacing: 3 }],
  names: [EXAMPLES.english],
};

const NEW_METHODS = /^(names|NameMaker\.|RunOf\.(keep|release)|LootTable\.(dropOdds|misses|setMisses))/;

/** These book their first draws, which would pile up on a generator that never draws. */
const BOOKING = ['deck', 'pile', 'cooldownPicker'];

function generatorCall(method, args) {
  if (BOOKING.includes(method)) return (rng) => () => rng[method](...args).next();
  const [a, b, c] = args;
  if (args.length === 0) return (rng) => () => rng[method]();
  if (args.length === 1) return (rng) => () => rng[method](a);
  if (args.length === 2) return (rng) => () => rng[method](a, b);
  return args.length === 3 ? (rng) => () => rng[method](a, b, c) : (rng) => () => rng[method](...args);
}

function playedRun() {
  const run = new Run(42, (rng) => ({ deck: rng.fork('deck').deck(CARDS), loot: rng.fork('loot').lootTable(ENTRIES) }));
  for (const i of range(10)) Math.max(run.stream('goblin', i).random(), run.parts.deck.next());
  return run;
}

const on = (make, calls) =>
  Object.entries(calls).map(([methods, call]) => [
    methods,
    (rng, object = make(rng)) =>
      () =>
        call(object),
  ]);
const goblin = (rng) => ({ moves: rng.deck([1, 2, 3]) });

/** By the methods that each covers, which a `+` joins. */
const SCENES = [
  ...on((rng) => rng, { fromWords: () => Generator.fromWords('flying panda') }),
  ...on((rng) => [rng, rng.save()], {
    from: ([, saved]) => Generator.from(saved),
    restore: ([rng, saved]) => rng.restore(saved),
  }),
  ...on((rng) => [rng, range(52)], { pluck: ([rng, list]) => list.push(rng.pluck(list)) }),
  ...on((rng) => rng.weightedTable(CARDS, weightsOf(52)), { 'WeightedTable.next': (table) => table.next() }),
  ...on((rng) => rng.reservoir(5), { 'Reservoir.add': (reservoir) => reservoir.add(1) }),
  ...on((rng) => rng.reservoir(2).add(1).add(2), { 'Reservoir.result': (reservoir) => reservoir.result() }),
  ...on((rng) => rng.deck(CARDS), {
    'Series.next': (deck) => deck.next(),
    'Deck.peek': (deck) => deck.peek(),
    'Deck.reset': (deck) => deck.reset(),
    'Helper.toJSON': (deck) => deck.toJSON(),
    'Helper.save + Helper.restore': (deck) => deck.restore(deck.save()),
  }),
  ...on(
    (rng) => rng.cooldownPicker(12),
    Object.fromEntries(
      ['next', 'nextIndex', 'peek', 'peekIndex', 'reset'].map((method) => [
        `CooldownPicker.${method}`,
        (picker) => picker[method](),
      ]),
    ),
  ),
  ...on((rng) => rng.pile(OBJECTS), {
    'Pile.next + Pile.discard': (pile) => pile.discard(pile.next()),
    'Pile.remove + Pile.add': (pile) => pile.add(pile.remove(OBJECTS[7])),
    'Pile.reshuffle': (pile) => pile.reshuffle(),
  }),
  ...on((rng) => rng.pile(OBJECTS).reshuffle(), { 'Pile.peek': (pile) => pile.peek() }),
  ...on((rng) => rng.dice('4d6kh3'), {
    'Dice.atLeast': (dice) => dice.atLeast(12),
    'Dice.odds': (dice) => dice.odds(),
  }),
  ...on((rng) => rng.lootTable(ENTRIES), {
    'LootTable.drop': (loot) => loot.drop(),
    'LootTable.odds': (loot) => loot.odds(),
    'LootTable.dropOdds': (loot) => loot.dropOdds(),
    'LootTable.misses + LootTable.setMisses': (loot) => loot.setMisses('item 0', loot.misses('item 0')),
  }),
  ...on((rng) => rng.poissonProcess(20), { 'EventProcess.advance': (process) => process.advance(16.67) }),
  ...on((rng) => rng.noise('a', { scale: 64, octaves: 4 }), { 'Noise.at': (noise) => noise.at(12, 7) }),
  ...on((rng) => [rng.noise('a', { scale: 64 }), new Float32Array(1024)], {
    'Noise.fill': ([noise, chunk]) => noise.fill(chunk, { width: 32 }),
  }),
  ...on((rng) => rng.scatter('a', { spacing: 3 }), {
    'Scatter.within': (trees) => trees.within(0, 0, 32, 32),
    'Scatter.nearest': (trees) => trees.nearest(12, 7),
  }),
  ...on((rng) => rng.names(EXAMPLES.english, { unique: false }), {
    'NameMaker.next': (names) => names.next(),
    'NameMaker.at': (names) => names.at(12, 7),
  }),
  ...on(playedRun, {
    'RunOf.stream': (run) => run.stream('goblin', 3),
    'RunOf.keep + RunOf.release': (run) => [run.keep('orc', 1, goblin), run.release('orc', 1)],
    'RunOf.save + RunOf.restore': (run) => run.restore(run.save()),
    'RunOf.toJSON': (run) => run.toJSON(),
    'RunOf.copy': (run) => run.copy(),
    'RunOf.fingerprint': (run) => run.fingerprint(),
    'RunOf.fingerprints': (run) => run.fingerprints(),
  }),
  ...on((_, run = playedRun()) => [run.stream('goblin', 3), run.trace()], {
    'RunOf.trace': ([rng]) => rng.randomInt(1, 7),
  }),
];

const REASONS = [
  [/^(BaseSource|BufferedSource|Lcg|MersenneTwister|Mwc|Xoshiro128)\./, 'timed through the generator, on each source'],
  [/^EventProcess\.(start|stop|toggle|events)$/, 'waits on real timers'],
];

/** The timer adds up what a call gives. Keeping the result stops the engine from leaving its making out. */
function giveNumber(call) {
  const kept = [null];
  return () => {
    const result = call();
    if (typeof result === 'number') return Number(result > 0);
    kept[0] = result;
    return 1;
  };
}

function jobOf(covers, setUp, peers = {}, detail = '') {
  return {
    name: `call: ${covers}${detail}`,
    covers: covers.split(' + '),
    isNew: NEW_METHODS.test(covers),
    ours: () => giveNumber(setUp(new Generator(42))),
    peers: Object.fromEntries(Object.entries(peers).map(([peer, start]) => [peer, () => giveNumber(start())])),
  };
}

/** More notations than the parser remembers, so that each is new to it. */
function newNotations() {
  const notations = range(4096).map((i) => `2d6 + ${i}`);
  let i = 0;
  return () => notations[i++ & 4095];
}

export const CALL_JOBS = [
  ...Object.entries(ARGUMENTS)
    .filter(([method]) => !/^weighted(Choice|Index)$/.test(method))
    .map(([method, args]) => jobOf(method, generatorCall(method, args), PEERS[method])),
  ...[5, 52].flatMap((n) => [
    jobOf('weightedChoice', generatorCall('weightedChoice', [range(n), weightsOf(n)]), weightedPeers(n), ` of ${n}`),
    jobOf('weightedIndex', generatorCall('weightedIndex', [weightsOf(n)]), weightedPeers(n), ` of ${n}`),
  ]),
  jobOf(
    'roll',
    (rng, notation = newNotations()) =>
      () =>
        rng.roll(notation()).total,
    dicePeers(newNotations()),
    ' of a new notation',
  ),
  ...SCENES.map(([covers, setUp]) => jobOf(covers, setUp)),
];

/** Those of the given `Class.method` that have no row and no reason. A generator's rows go by the bare name. */
export function uncovered(methods) {
  const covered = new Set(CALL_JOBS.flatMap(({ covers }) => covers));
  const isOfGenerator = /^(CoreGenerator|Distributions|Collections|\w+Methods|OtherGames|Events|Worlds|Names)\./;
  return methods.filter(
    (method) => !covered.has(method.replace(isOfGenerator, '')) && !REASONS.some(([pattern]) => pattern.test(method)),
  );
}
