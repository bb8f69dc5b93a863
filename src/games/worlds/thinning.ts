// Which of a lattice's candidate points stay: Matérn's third hard-core process (Spatial Variation, 1960).
//
// Each cell, half a spacing wide, has one hashed candidate and priority. A candidate stays unless an earlier one that
// stays is too near. That rule knows no borders, so a block is worked out with a margin around it. The outermost cells
// may have unknown neighbours, and that doubt spreads inwards; in the rare case that it gets through, the margin is widened.

import { buildList } from '../../support/lists/list-tools';
import { onAxis, wholeHash } from './lattice-hash';
import { folded } from './periods';

/** A cell is 4,096 steps wide. A hash holds 12 bits for each coordinate, and above them 8 for the priority. */
export const CELL = 4096;

/** Two cells, squared, and enough more to outweigh the rounding of coordinates that are 2^30 spacings out. */
const TOO_NEAR = 4 * CELL * CELL + 256;

const FIRST_MARGIN = 9;

const IN_DOUBT = 1;
const GONE = 2;
const STAYS = 4;

/** Kept from call to call, since making typed arrays takes longer than a small block does. */
let scratch:
  { hashes: Int32Array; states: Uint8Array; order: Int32Array; columns: Int32Array; starts: Int32Array } | undefined;

function scratchFor(cells: number): NonNullable<typeof scratch> {
  if (scratch && scratch.hashes.length >= cells) return scratch;
  const [hashes, order, columns] = [cells, cells, cells >> 2].map((length) => new Int32Array(length));
  return (scratch = { hashes, order, columns, states: new Uint8Array(cells), starts: new Int32Array(257) });
}

export interface Block {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** All the candidates: the keys of their hashes, and after how many columns and rows they repeat, or 0. */
export interface Field {
  readonly keys: Int32Array;
  readonly columns: number;
  readonly rows: number;
}

const twinOf = (cell: number, cells: number) => (cells ? folded(cell, cells) : cell);

/** 0 to length - 1, in the order of their twins. Any order that ran on round a period could leave a ring of ties in doubt. */
function turnsOf(start: number, length: number, cells: number): number[] {
  const turns = buildList(length, (i) => i);
  return cells ? turns.sort((a, b) => twinOf(start + a, cells) - twinOf(start + b, cells) || a - b) : turns;
}

/** Hashes the cells from `first` on, and sorts them by priority. Equal ones go in reading order, as they do in any block. */
function deal(field: Field, { left, top, width, height }: Block, first: number): void {
  const { keys } = field;
  const { hashes, states, order, columns, starts } = scratch!;
  starts.fill(0);
  for (let column = 0; column < width; column++)
    columns[column] = wholeHash(onAxis(twinOf(left + column, field.columns), keys[0]));
  for (let row = 0, cell = first; row < height; row++) {
    const rowHash = wholeHash(onAxis(twinOf(top + row, field.rows), keys[1])) ^ keys[2];
    const isEdge = row < 2 || row >= height - 2;
    for (let column = 0; column < width; column++, cell++) {
      starts[((hashes[cell] = wholeHash(rowHash ^ columns[column])) >>> 24) + 1]++;
      states[cell] = isEdge || column < 2 || column >= width - 2 ? IN_DOUBT : 0;
    }
  }
  for (let priority = 1; priority < 256; priority++) starts[priority] += starts[priority - 1];
  const columnTurns = turnsOf(left, width, field.columns);
  for (const row of turnsOf(top, height, field.rows)) {
    for (let i = 0; i < width; i++) {
      const cell = first + row * width + columnTurns[i];
      order[starts[hashes[cell] >>> 24]++] = cell;
    }
  }
}

/** Only cells in doubt reach past the block's sides, and then only into other such cells. */
function thin(width: number, count: number): void {
  const { hashes, states, order } = scratch!;
  for (let turn = 0; turn < count; turn++) {
    const cell = order[turn];
    if (states[cell] & GONE) continue;
    const mark = states[cell] || GONE;
    const x = (hashes[cell] & 4095) + 2 * CELL;
    const y = ((hashes[cell] >>> 12) & 4095) + 2 * CELL;
    for (let row = 0, start = cell - 2 * width - 2; row < 5; row++, start += width) {
      for (let column = 0; column < 5; column++) {
        const hash = hashes[start + column];
        const dx = ((column << 12) + (hash & 4095) - x) | 0;
        const dy = ((row << 12) + ((hash >>> 12) & 4095) - y) | 0;
        states[start + column] |= mark & ((Math.imul(dx, dx) + Math.imul(dy, dy) - TOO_NEAR) >> 31);
      }
    }
    if (mark === GONE) states[cell] = STAYS;
  }
}

/** The points of a block of cells, in reading order, as x and y in steps from the origin. */
export function pointsIn(field: Field, block: Block, margin = FIRST_MARGIN): number[] {
  const { left, top } = block;
  const width = block.width + 2 * margin;
  const height = block.height + 2 * margin;
  const first = 2 * width + 2;
  const { hashes, states } = scratchFor(width * height + 2 * first);
  deal(field, { left: left - margin, top: top - margin, width, height }, first);
  thin(width, width * height);
  const points = [];
  for (let row = 0; row < block.height; row++) {
    for (let column = 0, cell = first + (row + margin) * width + margin; column < block.width; column++, cell++) {
      if (states[cell] === IN_DOUBT) return pointsIn(field, block, margin + 4);
      if (states[cell] !== STAYS) continue;
      points.push(
        (left + column) * CELL + (hashes[cell] & 4095) + 0.5,
        (top + row) * CELL + ((hashes[cell] >>> 12) & 4095) + 0.5,
      );
    }
  }
  return points;
}
