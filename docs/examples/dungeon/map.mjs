const COLUMNS = 4;
const ROWS = 3;
const CELL_WIDTH = 11;
const CELL_HEIGHT = 6;

/** One room in each cell of a grid, in the order that a path snaking through the grid meets them. */
function placeRooms(rng) {
  return rng.repeat(COLUMNS * ROWS, (_, index) => {
    const row = Math.floor(index / COLUMNS);
    const column = row % 2 ? COLUMNS - 1 - (index % COLUMNS) : index % COLUMNS;
    const width = rng.randomIntInclusive(3, CELL_WIDTH - 3);
    const height = rng.randomIntInclusive(2, CELL_HEIGHT - 2);
    const left = column * CELL_WIDTH + rng.randomInt(1, CELL_WIDTH - width);
    const top = row * CELL_HEIGHT + rng.randomInt(1, CELL_HEIGHT - height);
    return { left, top, width, height, x: left + (width >> 1), y: top + (height >> 1) };
  });
}

export function makeMap(rng) {
  const rooms = placeRooms(rng);
  const tiles = Array.from({ length: ROWS * CELL_HEIGHT }, () => Array(COLUMNS * CELL_WIDTH).fill('#'));
  const dig = (x1, y1, x2, y2) => {
    for (let y = Math.min(y1, y2); y <= Math.max(y1, y2); y++)
      tiles[y].fill(' ', Math.min(x1, x2), Math.max(x1, x2) + 1);
  };
  rooms.forEach(({ left, top, width, height, x, y }, index) => {
    const next = rooms[index + 1] ?? { x, y };
    dig(left, top, left + width - 1, top + height - 1);
    dig(x, y, next.x, y);
    dig(next.x, y, next.x, next.y);
  });
  return { rooms, tiles };
}

/** The map as text: `@` is the hero, `.` a room that is done and `?` one that is not. */
export function drawMap({ rooms, tiles }, heroRoom) {
  const rows = tiles.map((row) => row.slice());
  rooms.forEach(({ x, y }, index) => (rows[y][x] = index === heroRoom ? '@' : index < heroRoom ? '.' : '?'));
  return rows.map((row) => row.join('')).join('\n');
}
