// Draws with a curve, beside the class that anyone would write.

import MersenneTwister from 'mersenne-twister';
import { CARDS } from './call-peers.mjs';
import { Generator } from './library.mjs';
import { range } from './range.mjs';

class PlainClass {
  constructor(twister = new MersenneTwister(42), curve = (u) => u) {
    this.twister = twister;
    this.curve = curve;
  }

  clone() {
    return new PlainClass(this.twister, this.curve);
  }

  weightCustom(curve) {
    this.curve = curve;
    return this;
  }

  weightFront() {
    return this.weightCustom((u) => u * u);
  }

  weightBack() {
    return this.weightCustom((u) => Math.sqrt(u));
  }

  weightCenter() {
    return this.weightCustom((u) => (u < 0.5 ? Math.sqrt(u / 2) : 1 - Math.sqrt((1 - u) / 2)));
  }

  random() {
    return this.curve(this.twister.random());
  }

  randomInt(n) {
    return Math.floor(this.random() * n);
  }

  choose(items) {
    return items[this.randomInt(items.length)];
  }
}

const random = (rng) => () => rng.random();
const integer = (rng) => () => rng.randomInt(100);
const card = (rng) => () => rng.choose(CARDS);

function inTurn(parent) {
  const front = parent.clone().weightFront();
  const back = parent.clone().weightBack();
  return () => front.randomInt(100) + back.randomInt(100) + parent.randomInt(100);
}

function dieAfterCurves(parent) {
  const weighted = inTurn(parent.clone());
  for (let i = 0; i < 200_000; i++) weighted();
  return () => parent.randomInt(6);
}

const BESIDE_PLAIN_CLASS = [
  ['random(), front', (rng) => random(rng.weightFront())],
  ['randomInt(100), front', (rng) => integer(rng.weightFront())],
  ['choose of 52, front', (rng) => card(rng.weightFront())],
  ['randomInt(100), back', (rng) => integer(rng.weightBack())],
  ['randomInt(100), center', (rng) => integer(rng.weightCenter())],
  ['randomInt(100), a function', (rng) => integer(rng.weightCustom((u) => u * u * u))],
  ['two clones and their parent', inTurn],
  ['a plain die after curves', dieAfterCurves],
];

const density = range(16).map((i) => 1 + ((i * 7) % 5));

export const WEIGHTED_JOBS = ['mersenne-twister', 'xoshiro128'].flatMap((source) => {
  const ours = (setUp) => () => setUp(new Generator(42, { source }));
  const named = (name) => `weighted: ${name}${source === 'xoshiro128' ? ', on xoshiro' : ''}`;
  return [
    ...BESIDE_PLAIN_CLASS.map(([name, setUp]) => ({
      name: named(name),
      inBothShapes: true,
      ours: ours(setUp),
      peers: { 'a plain class': () => setUp(new PlainClass()) },
    })),
    {
      name: named('randomInt(100), a density of 16 points'),
      isNew: true,
      inBothShapes: true,
      ours: ours((rng) => integer(rng.weightCustom({ density }))),
      peers: { weightBack: ours((rng) => integer(rng.weightBack())) },
    },
  ];
});
