// Draws the small histograms of the docs, from real draws.

import { writeFileSync } from 'node:fs';
import { Generator } from 'seedwright';
import { histogram } from '../playground/histogram.mjs';
import { CURVES, DISTRIBUTIONS, drawShape, readArguments } from '../playground/shapes.mjs';

const DRAWS = 200_000;
const WIDTH = 120;
const HEIGHT = 36;

const short = (x) => Number(x.toFixed(1));

function plot(shape, args) {
  const { centres, counts } = histogram(drawShape(new Generator(shape), shape, args, DRAWS), 40);
  const step = WIDTH / counts.length;
  const tallest = Math.max(...counts);
  const bars = counts.map(
    (count, i) => `M${short(i * step)} ${HEIGHT}v${short((-HEIGHT * count) / tallest)}h${short(step * 0.85)}V${HEIGHT}`,
  );
  const label = (x, anchor, text) => `<text x="${x}" y="${HEIGHT + 10}" text-anchor="${anchor}">${text}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT + 12}" font-family="sans-serif" font-size="9" fill="#808080">`,
    `<path fill="#4a9a70" d="${bars.join('')}"/>`,
    label(0, 'start', short(centres[0])),
    label(WIDTH / 2, 'middle', typeof args[0] === 'number' ? `(${args.join(', ')})` : ''),
    label(WIDTH, 'end', short(centres.at(-1))),
    '</svg>\n',
  ].join('');
}

for (const [shape, parameters] of Object.entries({ ...CURVES, ...DISTRIBUTIONS })) {
  writeFileSync(new URL(`${shape}.svg`, import.meta.url), plot(shape, readArguments(parameters)));
}
