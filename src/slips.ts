// What each method advises when it is given more arguments than it has parameters.
//
// No module imports this table. From each row, build/slip-guards.mjs writes a guard as the method's first line:
//
//   if (arguments.length > 1) noteSlip('choose', argumentList(arguments), 1, advice);

import type { Reservoir } from './collections/reservoir';
import type { UniformReservoir } from './collections/uniform-reservoir';
import type { WeightedReservoir } from './collections/weighted-reservoir';
import type { WeightedTable } from './collections/weighted-table';
import type { MiniGenerator } from './entries/mini';
import type { Deck } from './games/cards/deck';
import type { Pile } from './games/cards/pile';
import type { Dice } from './games/dice/dice';
import type { LootTable } from './games/loot/loot-table';
import type { NameMaker } from './games/names/name-maker';
import type { CooldownPicker } from './games/streaks/cooldown-picker';
import type { CoreGenerator } from './generator/core-generator';
import type { CardMethods } from './mixins/cards';
import type { Collections } from './mixins/collections';
import type { DiceMethods } from './mixins/dice';
import type { Distributions } from './mixins/distributions';
import type { Events } from './mixins/events';
import type { OtherGames } from './mixins/games';
import type { EventProcess } from './processes/events/event-process';
import type { Sampler } from './processes/samplers/sampler';
import type { Helper } from './saving/helper';
import type { Series } from './saving/series';
import { IN_NOTATION, MANY } from './support/slips/advice';
import type { Advice } from './support/slips/slip';

interface Slips<Class> {
  /** Null exempts a method from `otherwise`. */
  readonly methods: { readonly [Name in keyof Class]?: Advice | null };
  /** The advice of each method that has no row. */
  readonly otherwise?: Advice;
  /** What a warning puts before the method's name. */
  readonly prefix?: string;
  /** The names by which users know internal methods. */
  readonly shownAs?: { readonly [Name in keyof Class]?: string };
  /** Their guards name the extra arguments. On Safari's engine, `arguments` costs `random` a third of its speed. */
  readonly avoidsArguments?: readonly (keyof Class)[];
  /** Whether loops are the only callers that it tells from a slip, which keeps a bundle small. */
  readonly knowsOnlyLoops?: boolean;
}

const slipsOf = <Class>(slips: Slips<Class>) => slips;

const OWN_SEED = 'For other numbers, use fork(label) or new Generator(seed, options)';
const BOUNDS = 'For a range, use randomInt(min, max) or randomFloat(min, max)';
const STEP =
  'For a step, use randomFloat(min, max, { step }), which includes max. For several results, use repeat(n, fn)';
const INCLUSIVE = 'To include max, use randomIntInclusive(min, max)';
const LEFT_OUT = 'To leave values out, use choose on the values that are left';
const AT_MAKING = 'Give items, weights and options when you make the helper';
const FROM_NEXT = 'For several results, use its next(n)';
const STRENGTH = 'For another curve, use weightPower(p) or weightCustom(fn)';
const STORE: Advice = { string: 'Store what it gives yourself' };
const WEIGHTED_CHOICE = 'For weights, use weightedChoice(items, weights)';
const WEIGHTED_SAMPLE = 'For weights, use weightedSample(items, k, weights)';
const SEVERAL = 'For several items, use sample(items, k) or choices(items, k)';
const REPEATS = 'Items repeat in choices(items, k, weights), and not in weightedSample(items, k, weights)';
const CHOOSE: Advice = { number: SEVERAL, string: 'Put the items in one array', other: WEIGHTED_CHOICE };
const SAMPLE: Advice = { list: WEIGHTED_SAMPLE, function: WEIGHTED_SAMPLE, string: OWN_SEED, other: REPEATS };
const SHUFFLE: Advice = {
  number: `${SEVERAL}. ${OWN_SEED}`,
  list: WEIGHTED_SAMPLE,
  boolean: 'shuffle makes a copy, and shuffleInPlace does not',
  other: OWN_SEED,
};
const RUNNING_TOTALS = 'For running totals, use weightedChoice(items, weights, { cumulative: true })';
const FROM_THE_TOP = 'For a card that is not on top, use remove(card)';
const AROUND_ORIGIN = `Add the centre yourself. ${MANY}`;
const FORK = 'For other numbers, use fork(label)';
const MINI_BOUNDS = 'For a range, use randomInt(min, max)';
const IN_FULL_CLASS = 'Generator has more methods, for steps, bounds and weights';
const MINI_SHUFFLE: Advice = { string: FORK, number: FORK, other: IN_FULL_CLASS };

export const SLIPS = {
  CoreGenerator: slipsOf<CoreGenerator>({
    avoidsArguments: ['random'],
    methods: {
      reseed: OWN_SEED,
      clone: OWN_SEED,
      copy: OWN_SEED,
      weightFront: STRENGTH,
      weightBack: STRENGTH,
      weightCenter: STRENGTH,
      weightEdges: STRENGTH,
      weightPower: BOUNDS,
      save: STORE,
      restore: { options: 'For options, use Generator.from(snapshot, options)' },
      fingerprint: { options: "For options, use a run's fingerprint" },
      random: { string: OWN_SEED, other: BOUNDS },
      randomInt: { number: STEP, list: `${LEFT_OUT}. ${MANY}`, options: `${INCLUSIVE}. ${LEFT_OUT}`, other: INCLUSIVE },
      randomIntInclusive: { list: `${LEFT_OUT}. ${MANY}`, options: LEFT_OUT, other: STEP },
      randomBigInt: MANY,
      randomBoolean: MANY,
      randomSign: 'For uneven chances, use randomBoolean(p)',
      randomUint32: BOUNDS,
      randomBytes: 'For text, use randomString(length, alphabet)',
      randomString: MANY,
      uuid: { string: OWN_SEED, other: MANY },
      asFunction: 'For other numbers, write () => rng.randomInt(min, max)',
      repeat: 'For more arguments, write repeat(n, () => fn(...args))',
    },
  }),
  Distributions: slipsOf<Distributions>({
    otherwise: MANY,
    methods: {
      uniform: STEP,
      normal: `For bounds, use truncatedNormal(mean, sd, min, max). ${MANY}`,
      normalRange: null,
    },
  }),
  Collections: slipsOf<Collections>({
    methods: {
      choose: CHOOSE,
      randomIndex: { number: BOUNDS, other: 'For weights, use weightedIndex(weights)' },
      pluck: WEIGHTED_SAMPLE,
      pluckCycle: 'For weights, use cooldownPicker(items, { weights })',
      shuffle: SHUFFLE,
      shuffleInPlace: SHUFFLE,
      choices: `${REPEATS}. ${RUNNING_TOTALS}`,
      sample: SAMPLE,
      randomPair: { number: 'For several, use samplePairs(items, k)', other: WEIGHTED_SAMPLE },
      randomOrderedPair: { number: 'For several, use sampleOrderedPairs(items, k)', other: WEIGHTED_SAMPLE },
      samplePairs: WEIGHTED_SAMPLE,
      sampleOrderedPairs: WEIGHTED_SAMPLE,
      chooseNormal: CHOOSE,
      weightedSample: REPEATS,
      sampleStream: REPEATS,
      reservoir: REPEATS,
      weightedTable: { number: FROM_NEXT, other: RUNNING_TOTALS },
    },
  }),
  CardMethods: slipsOf<CardMethods>({
    methods: {
      pile: { number: FROM_NEXT, other: 'For options, use deck(items, options)' },
    },
  }),
  DiceMethods: slipsOf<DiceMethods>({
    methods: {
      roll: IN_NOTATION,
      dice: IN_NOTATION,
    },
  }),
  OtherGames: slipsOf<OtherGames>({
    methods: {
      fairChance: { number: FROM_NEXT, other: "For options, use a loot table's pity" },
      pointInCircle: AROUND_ORIGIN,
      pointOnCircle: AROUND_ORIGIN,
      pointInSphere: AROUND_ORIGIN,
      pointOnSphere: AROUND_ORIGIN,
    },
  }),
  Events: slipsOf<Events>({
    methods: {
      poissonProcess: 'For options, use eventProcess(options, onEvent)',
    },
  }),
  Helper: slipsOf<Helper>({ prefix: 'helper.', methods: { save: STORE } }),
  Series: slipsOf<Series<unknown>>({ prefix: 'helper.', methods: { next: AT_MAKING } }),
  WeightedTable: slipsOf<WeightedTable<unknown>>({ prefix: 'weightedTable.', methods: { next: REPEATS } }),
  Reservoir: slipsOf<Reservoir<unknown>>({ prefix: 'reservoir.', methods: { add: AT_MAKING } }),
  UniformReservoir: slipsOf<UniformReservoir<unknown>>({ prefix: 'reservoir.', methods: { result: AT_MAKING } }),
  WeightedReservoir: slipsOf<WeightedReservoir<unknown>>({ prefix: 'reservoir.', methods: { result: AT_MAKING } }),
  Deck: slipsOf<Deck<unknown>>({
    prefix: 'deck.',
    methods: {
      peek: { number: "For several cards, use a pile's peek(n)" },
      reset: AT_MAKING,
    },
  }),
  Pile: slipsOf<Pile<unknown>>({
    prefix: 'pile.',
    methods: {
      next: FROM_THE_TOP,
      peek: FROM_THE_TOP,
      add: 'For several cards, call it once for each',
      reshuffle: 'To add cards, use discard(...cards) first',
    },
  }),
  CooldownPicker: slipsOf<CooldownPicker<unknown>>({ prefix: 'cooldownPicker.', methods: { reset: AT_MAKING } }),
  Dice: slipsOf<Dice>({
    prefix: 'dice.',
    methods: {
      atLeast: 'For a range, use atLeast(min) - atLeast(max + 1)',
      odds: 'For one chance, use atLeast(total)',
    },
  }),
  LootTable: slipsOf<LootTable<unknown>>({
    prefix: 'lootTable.',
    methods: {
      drop: AT_MAKING,
      misses: { number: 'To set them, use setMisses(id, misses)' },
    },
  }),
  NameMaker: slipsOf<NameMaker>({ prefix: 'names.', methods: { next: AT_MAKING } }),
  Sampler: slipsOf<Sampler<unknown>>({
    prefix: 'sampler.',
    shownAs: { _detached: 'next' },
    methods: { _detached: AT_MAKING },
  }),
  EventProcess: slipsOf<EventProcess>({
    prefix: 'process.',
    methods: {
      start: { function: AT_MAKING, options: AT_MAKING },
      advance: { function: AT_MAKING, options: AT_MAKING },
    },
  }),
  MiniGenerator: slipsOf<MiniGenerator>({
    knowsOnlyLoops: true,
    methods: {
      random: MINI_BOUNDS,
      reseed: FORK,
      clone: FORK,
      copy: FORK,
      weightFront: STRENGTH,
      weightBack: STRENGTH,
      weightCenter: STRENGTH,
      weightEdges: STRENGTH,
      weightPower: MINI_BOUNDS,
      asFunction: MINI_BOUNDS,
      randomIntInclusive: IN_FULL_CLASS,
      normal: IN_FULL_CLASS,
      pluck: IN_FULL_CLASS,
      pluckCycle: IN_FULL_CLASS,
      shuffle: MINI_SHUFFLE,
      shuffleInPlace: MINI_SHUFFLE,
      sample: IN_FULL_CLASS,
      choices: IN_FULL_CLASS,
    },
  }),
};
