// Draws the pictures of worlds.md.

import { writeFileSync } from 'node:fs';
import { Generator } from 'seedwright';
import sharp from 'sharp';
import { TREE, makeWorld } from '../examples/world.mjs';

const SIZE = 200;
const rng = new Generator('flying panda');

/** These pictures are in the tarball, so they must be small. */
const MAX_WIDTH = 640;

/** Flat or repeating pictures are smaller without loss. */
async function smallestFile(picture) {
  const exact = await picture.clone().webp({ lossless: true, effort: 6 }).toBuffer();
  const fitted = picture.resize({ width: MAX_WIDTH, withoutEnlargement: true });
  const lossy = await fitted.webp({ quality: 45, effort: 6 }).toBuffer();
  return exact.length < lossy.length ? exact : lossy;
}

const grey = (value) => Array(3).fill(127.5 * (1 + value));

async function draw(name, width, height, colourAt, dots = []) {
  const pixels = new Uint8ClampedArray(3 * width * height);
  const paint = (x, y, colour) => x < width && y < height && pixels.set(colour, 3 * (y * width + x));
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) paint(x, y, colourAt(x, y));
  for (const [x, y] of dots)
    for (let i = 0; i < 9; i++) paint(Math.floor(x) + (i % 3), Math.floor(y) + Math.floor(i / 3), TREE);
  const picture = sharp(pixels, { raw: { width, height, channels: 3 } });
  writeFileSync(new URL(`${name}.webp`, import.meta.url), await smallestFile(picture));
}

for (const [name, options] of Object.entries({
  'noise-1': { octaves: 1 },
  'noise-3': { octaves: 3 },
  'noise-6': { octaves: 6 },
  'noise-ridged': { octaves: 6, ridged: true },
})) {
  const noise = rng.noise('height', { scale: 64, ...options });
  await draw(name, SIZE, SIZE, (x, y) => grey(noise.at(x, y)));
}

const chunkColour = (x, y) => ((Math.floor(x / 100) + Math.floor(y / 100)) % 2 ? [244, 245, 240] : [222, 232, 216]);
await draw('scatter', 4 * SIZE, SIZE, chunkColour, rng.scatter('trees', { spacing: 10 }).within(0, 0, 4 * SIZE, SIZE));

const world = makeWorld(rng);
await draw('map', 4 * SIZE, 2 * SIZE, world.colourAt, world.treesWithin(0, 0, 4 * SIZE, 2 * SIZE));

const planet = makeWorld(rng, 4 * SIZE);
const planetTrees = planet.treesWithin(2 * SIZE, 0, 4 * SIZE, 2 * SIZE).map(([x, y]) => [x - 2 * SIZE, y]);
await draw('planet', 4 * SIZE, 2 * SIZE, (x, y) => planet.colourAt(x + 2 * SIZE, y), planetTrees);

const texture = rng.noise('texture', { scale: 23, octaves: 4, wrap: { x: 100, y: 100 } });
await draw('noise-tiled', 300, 300, (x, y) => grey(texture.at(x, y)));
