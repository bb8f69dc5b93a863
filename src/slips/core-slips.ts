import { BOUNDS, MANY, OWN_SEED, STORE } from './advice';
import type { Slip } from './slip';

const STEP = `For a step, use randomFloat(min, max, { step }). ${MANY}`;

const STRENGTH = 'For a curve of another strength, use weightPower(p) or weightCustom(fn)';

const WEIGHTS = 'A curve leans later picks. To pick by weights, use weightedChoice(items, weights)';

const NEW_STREAM = 'For a stream of its own, use fork(label) or new Generator(seed, options)';

export const CORE_SLIPS = {
  reseed: { call: 'reseed(seed)', other: 'It keeps its source. For another, use new Generator(seed, { source })' },
  clone: { call: 'clone()', other: `A clone shares its stream. ${NEW_STREAM}` },
  copy: { call: 'copy()', other: `A generator's copy gives the same numbers next. ${NEW_STREAM}` },
  weightFront: { call: 'weightFront()', number: STRENGTH, function: STRENGTH, options: STRENGTH, list: WEIGHTS },
  weightBack: { call: 'weightBack()', number: STRENGTH, function: STRENGTH, options: STRENGTH, list: WEIGHTS },
  weightCenter: { call: 'weightCenter()', number: STRENGTH, function: STRENGTH, options: STRENGTH, list: WEIGHTS },
  weightEdges: { call: 'weightEdges()', number: STRENGTH, function: STRENGTH, options: STRENGTH, list: WEIGHTS },
  weightPower: { call: 'weightPower(p)', number: `It only sets the curve. ${BOUNDS}`, list: WEIGHTS },
  weightCustom: { call: 'weightCustom(fn)', other: 'The curve is given only u, so wrap it: (u) => fn(u, more)' },
  save: { call: 'save()', string: STORE },
  restore: { call: 'restore(snapshot)', options: 'For a curve or a source, use Generator.from(snapshot, options)' },
  fingerprint: { call: 'fingerprint()', options: "Only a run's fingerprint takes { content }" },
  random: { call: 'random()', string: OWN_SEED, list: 'For an item of a list, use choose(items)', other: BOUNDS },
  randomFloat: { call: 'randomFloat(min, max, options)', number: MANY, list: MANY },
  randomInt: {
    call: 'randomInt(min, max)',
    number: STEP,
    list: `To pick by weights, use weightedIndex(weights). ${MANY}`,
    other: 'To include max, use randomIntInclusive(min, max)',
  },
  randomIntInclusive: {
    call: 'randomIntInclusive(min, max)',
    number: STEP,
    list: `To pick by weights, use weightedIndex(weights). ${MANY}`,
    other: 'For fractions, use randomFloat(min, max, options)',
  },
  randomBigInt: { call: 'randomBigInt(min, max)', other: `It has no step, and leaves out max. ${MANY}` },
  randomBoolean: { call: 'randomBoolean(p)', other: `For one chance in n, pass 1 / n. ${MANY}` },
  randomSign: { call: 'randomSign()', number: `For uneven signs, use randomBoolean(p) ? 1 : -1. ${MANY}` },
  randomUint32: { call: 'randomUint32()', other: BOUNDS },
  randomBytes: {
    call: 'randomBytes(n)',
    other: 'It gives a Uint8Array at once. For text, use randomString(n, alphabet)',
  },
  randomString: { call: 'randomString(length, alphabet)', other: `For a range of lengths, pass [min, max]. ${MANY}` },
  uuid: { call: 'uuid()', string: OWN_SEED, other: `It is always of version 4. ${MANY}` },
  asFunction: {
    call: 'asFunction()',
    other: 'It always stands for random(). For another call, write () => rng.randomInt(1, 7)',
  },
  repeat: { call: 'repeat(n, fn)', other: 'fn is given the generator and an index, so wrap it: () => fn(more)' },
} satisfies Record<string, Slip>;
