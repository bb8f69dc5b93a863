// Wrapped noise and names, against the ways in which people do them today.

import { createRequire } from 'node:module';
import { EXAMPLES } from '../unit/games/names/examples.mjs';
import { Generator } from './library.mjs';

const require = createRequire(import.meta.url);
const SIZE = 256;

function everyPixel(valueAt) {
  let i = 0;
  return () => valueAt(i & 255, (i++ >> 8) & 255);
}

/** The sines are looked up, so that the peer pays for its noise alone. */
function torusNoise(scale) {
  const noise = require('simplex-noise').createNoise4D(new Generator(1).asFunction());
  const circle = (wave) =>
    Float64Array.from({ length: SIZE }, (_, i) => (wave((2 * Math.PI * i) / SIZE) * SIZE) / scale / (2 * Math.PI));
  const [sines, cosines] = [circle(Math.sin), circle(Math.cos)];
  return everyPixel((x, y) => noise(sines[x], cosines[x], sines[y], cosines[y]));
}

function rotNames() {
  const names = new (require('rot-js').StringGenerator)({});
  for (const example of EXAMPLES.english) names.observe(example);
  return () => names.generate().length;
}

function fractalChunk() {
  const noise = require('simplex-noise').createNoise2D(new Generator(1).asFunction());
  const target = new Float32Array(SIZE * SIZE);
  const fill = () => {
    for (let i = 0; i < target.length; i++) {
      let sum = 0;
      for (let octave = 1; octave < 16; octave *= 2)
        sum += noise(((i & 255) * octave) / 64, ((i >> 8) * octave) / 64) / octave;
      target[i] = sum / 1.875;
    }
    return target[0];
  };
  return Object.assign(fill, { items: target.length });
}

export const WORLD_JOBS = [
  {
    name: 'noise, each value in a fill of 256 by 256 with four octaves',
    ours() {
      const noise = new Generator(1).noise('a', { scale: 64, octaves: 4 });
      const target = new Float32Array(SIZE * SIZE);
      return Object.assign(() => noise.fill(target, { width: SIZE })[0], { items: target.length });
    },
    peers: { 'simplex-noise': fractalChunk },
  },
  ...[4, 16].map((scales) => ({
    name: `wrapped noise in 2-D, ${scales} scales to a period`,
    isNew: true,
    ours() {
      const noise = new Generator(1).noise('a', { scale: SIZE / scales, wrap: { x: SIZE, y: SIZE } });
      return everyPixel((x, y) => noise.at(x, y));
    },
    peers: { 'simplex-noise in 4-D': () => torusNoise(SIZE / scales) },
  })),
  ...['mersenne-twister', 'xoshiro128'].map((source) => ({
    name: `names, each of the first 1,000, on ${source}`,
    isNew: true,
    ours() {
      const names = new Generator(1, { source }).names(EXAMPLES.english);
      const empty = names.save();
      let count = 0;
      return () => (++count % 1000 ? names : names.restore(empty)).next().length;
    },
    peers: { 'rot.js': rotNames },
  })),
];
