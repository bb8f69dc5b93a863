// A roll as text, such as `4d6!kh3 [6!, 2, (1), 4, (2)] + 2 = 14`.

import { isIn, type Pool } from './expression';
import type { Die } from './rolling';

function dieText(pool: Pool, { value, kept, faces = [value], rerolled, score }: Die): string {
  const thrown = faces
    .map((face) => (!rerolled && pool.explosion && isIn(pool.explosion.faces, face) ? `${face}!` : face))
    .join('+');
  const text = faces.length > 1 || faces[0] !== value ? `${thrown}->${value}` : thrown;
  if (!kept) return rerolled ? `(${text}r)` : `(${text})`;
  return score ? text + (score > 0 ? '*' : '_') : text;
}

/** The notation with each pool's dice after it. The pools must be in the order that they were rolled. */
export function breakdown(notation: string, pools: [Pool, Die[]][], total: number): string {
  let text = '';
  let position = 0;
  for (const [pool, dice] of pools) {
    text += `${notation.slice(position, pool.end)} [${dice.map((die) => dieText(pool, die)).join(', ')}]`;
    position = pool.end;
  }
  const whole = (text + notation.slice(position)).replace(/\s+/g, ' ').trim();
  // Joined, since a sum of strings would keep all its pieces in memory.
  return [whole, total].join(' = ');
}
