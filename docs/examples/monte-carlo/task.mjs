import { Generator } from 'seedwright';

const YEARS_PER_TASK = 50_000;
const RESERVE = 150;

/** Simulates years of an insurer's claims. What it draws depends on the seed and the task's number, and nothing else. */
export default function simulate({ seed, task }) {
  const rng = new Generator(seed, { source: 'xoshiro128' }).fork(task);
  let paid = 0;
  let ruined = 0;
  for (let year = 0; year < YEARS_PER_TASK; year++) {
    let claims = 0;
    for (let count = rng.poisson(40); count > 0; count--) claims += rng.logNormal(0, 1.2);
    paid += claims;
    if (claims > RESERVE) ruined++;
  }
  return { years: YEARS_PER_TASK, paid, ruined };
}
