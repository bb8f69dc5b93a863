import { Generator } from 'seedwright';
import { byId, checkFilled, element, showingErrors } from './dom.mjs';

const SIZE = 13;
const STONES = 36;
const COLOURS = ['#1f2a24', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#7a5cc7', '#8c6d1f', '#56b4e9'];

function svg(tag, attributes) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

export function showBoard({ seed, source }) {
  const lines = Array.from({ length: SIZE }, (_, i) => `M0 ${i}H${SIZE - 1}M${i} 0V${SIZE - 1}`);
  byId('board').replaceChildren(svg('path', { d: lines.join('') }));
  byId('legend').replaceChildren();
  showingErrors('board-error', () => {
    checkFilled(seed, 'Type a few words as the seed, at the top of the page.');
    const rng = Generator.fromWords(seed, { source });
    const words = seed.trim().split(/\s+/).slice(0, STONES);
    const colourOf = (turn) => COLOURS[(turn % words.length) % COLOURS.length];
    // One pick a stone, so that each stone belongs to one word. Two may land on one point.
    const stones = rng.repeat(STONES, (_, turn) => {
      const point = rng.randomInt(SIZE * SIZE);
      return svg('circle', { cx: point % SIZE, cy: Math.floor(point / SIZE), r: 0.44, fill: colourOf(turn) });
    });
    byId('board').append(...stones);
    byId('legend').append(...words.map((word, turn) => element('li', { style: `--stone: ${colourOf(turn)}` }, word)));
  });
}
