// Draws the pictures of worlds.md.

import { writeFileSync } from 'node:fs';
import { constants } from 'node:zlib';
import { PNG } from 'pngjs';
import { Generator } from 'seedwright';
import { TREE, makeWorld } from '../examples/world.mjs';

const SIZE = 200;
const GREYSCALE = 0;
const RGB = 2;
const rng = new Generator('flying panda');

/** Thirty-two shades look smooth, and take a quarter of the bytes. These pictures are in the tarball. */
const grey = (value) => Array(3).fill(8 * Math.round(15.5 * (1 + value)));

function draw(name, width, height, colourAt, dots = []) {
  const picture = new PNG({ width, height });
  const paint = (x, y, colour) => x < width && y < height && picture.data.set([...colour, 255], 4 * (y * width + x));
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) paint(x, y, colourAt(x, y));
  for (const [x, y] of dots)
    for (let i = 0; i < 9; i++) paint(Math.floor(x) + (i % 3), Math.floor(y) + Math.floor(i / 3), TREE);
  const colorType = name.startsWith('noise') ? GREYSCALE : RGB;
  // The default strategy of pngjs finds only runs of one byte.
  const file = PNG.sync.write(picture, { colorType, deflateStrategy: constants.Z_DEFAULT_STRATEGY });
  writeFileSync(new URL(`${name}.png`, import.meta.url), file);
}

for (const [name, options] of Object.entries({
  'noise-1': { octaves: 1 },
  'noise-3': { octaves: 3 },
  'noise-6': { octaves: 6 },
  'noise-ridged': { octaves: 6, ridged: true },
})) {
  const noise = rng.noise('height', { scale: 64, ...options });
  draw(name, SIZE, SIZE, (x, y) => grey(noise.at(x, y)));
}

const chunkColour = (x, y) => ((Math.floor(x / 100) + Math.floor(y / 100)) % 2 ? [244, 245, 240] : [222, 232, 216]);
draw('scatter', 4 * SIZE, SIZE, chunkColour, rng.scatter('trees', { spacing: 10 }).within(0, 0, 4 * SIZE, SIZE));

const world = makeWorld(rng);
draw('map', 4 * SIZE, 2 * SIZE, world.colourAt, world.treesWithin(0, 0, 4 * SIZE, 2 * SIZE));

const planet = makeWorld(rng, 4 * SIZE);
const planetTrees = planet.treesWithin(2 * SIZE, 0, 4 * SIZE, 2 * SIZE).map(([x, y]) => [x - 2 * SIZE, y]);
draw('planet', 4 * SIZE, 2 * SIZE, (x, y) => planet.colourAt(x + 2 * SIZE, y), planetTrees);

const texture = rng.noise('texture', { scale: 23, octaves: 4, wrap: { x: 100, y: 100 } });
draw('noise-tiled', 300, 300, (x, y) => grey(texture.at(x, y)));
