// The step C for which "the n-th try since the last hit succeeds with probability n C" hits at the rate p: the
// pseudo-random distribution of Warcraft III and Dota 2.
//
// The mean number of tries for a hit is 1 + (1 - C) + (1 - C)(1 - 2C) + ..., which is Ramanujan's Q(1 / C). A small C would
// need millions of terms, so there it is his asymptotic series: Knuth, The Art of Computer Programming, 1.2.11.3.

/** Below this step the series is right to 12 digits, and above it the sum has at most 100 terms. */
const SERIES_BELOW = 0.01;

/** The mean number of tries, and how it changes with the step. */
function triesForAHit(step: number): [mean: number, slope: number] {
  if (step < SERIES_BELOW) {
    const root = Math.sqrt(Math.PI / 2 / step);
    const stirling = 1 + step * (1 / 12 + step * (1 / 288 - step * (139 / 51840 + step * (571 / 2488320))));
    const theta = 1 / 3 + step * (4 / 135 - step * (8 / 2835 + step * (16 / 8505 - step * (8992 / 12629925))));
    return [root * stirling - theta, (-root / 2) * (1 / step - 1 / 12)];
  }
  let [mean, slope, term, termSlope] = [1, 0, 1, 0];
  for (let n = 1; n * step < 1; n++) {
    termSlope = termSlope * (1 - n * step) - n * term;
    term *= 1 - n * step;
    mean += term;
    slope += termSlope;
  }
  return [mean, slope];
}

export function stepFor(p: number): number {
  // The second try is then sure, and the mean is 2 - C.
  if (p === 0 || p >= 2 / 3) return p && 2 - 1 / p;
  // Newton's method, from the first two terms of the series. Each round doubles the digits that are right.
  let step = Math.PI / 2 / ((1 / p + 1 / 3) * (1 / p + 1 / 3));
  for (let round = 0; round < 20; round++) {
    const [mean, slope] = triesForAHit(step);
    const change = (mean - 1 / p) / slope;
    step -= change;
    if (Math.abs(change) < 1e-8 * step) break;
  }
  return step;
}
