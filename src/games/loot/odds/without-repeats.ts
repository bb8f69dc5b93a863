// The chance that one of some entries comes, and gives the item, within the first rolls of a unique table.
//
// Picking by weight without repeats is a race in which each entry arrives at an exponential time, with its weight as the
// rate (Efraimidis and Spirakis, 2006). The chance is an integral over the time at which the first giver arrives, of fewer
// than `rolls` entries having come before. Over the logarithm of the time, the trapezoid rule has it to 12 digits.

import { Budget } from '../../dice/chances';
import { exp } from '../../../support/math/exp';
import { log } from '../../../support/math/log';
import { either } from './shares';

/** What an entry costs at each time, beside its terms, in steps of a budget. */
const ENTRY = 8;

/** @param giving For each entry, the chance that it gives the item if it comes. */
export function chanceWithoutRepeats(
  shares: number[],
  giving: Map<number, number>,
  rolls: number,
  budget: Budget,
): number {
  const racers = [...shares.keys()].filter((place) => shares[place] > 0);
  const givers = [...giving.keys()].filter((place) => shares[place] > 0);
  if (rolls === 0 || givers.length === 0) return 0;
  if (rolls >= racers.length) return givers.reduce((chance, place) => either(chance, giving.get(place)!), 0);
  // The more rolls, the more sharply the race is decided.
  const step = Math.min(0.2, 0.6 / Math.sqrt(rolls));
  const first = log(1e-15);
  const last = log(40) - log(givers.reduce((least, place) => Math.min(least, shares[place]), 1));
  const times = Math.ceil((last - first) / step);
  budget.spend(times * racers.length * (ENTRY + 2 * rolls));
  const rates = racers.map((place) => shares[place]);
  const gives = racers.map((place) => giving.get(place) ?? 0);
  let chance = 0;
  for (let i = 0; i <= times; i++) {
    const time = exp(Math.min(first + i * step, 700));
    chance += step * time * densityAt(time, rates, gives, rolls);
  }
  return chance;
}

/** The density of a giver's arriving at this time, after fewer than `rolls` entries of which none gave. */
function densityAt(time: number, rates: number[], gives: number[], rolls: number): number {
  // By the number of entries that came before: the chance that none gave, and the density that one does now.
  const none = new Float64Array(rolls);
  const now = new Float64Array(rolls);
  none[0] = 1;
  for (let i = 0; i < rates.length; i++) {
    const waits = exp(-rates[i] * time);
    const cameInVain = (1 - waits) * (1 - gives[i]);
    const givesNow = rates[i] * waits * gives[i];
    for (let k = rolls - 1; k > 0; k--) {
      now[k] = now[k] * waits + now[k - 1] * cameInVain + none[k] * givesNow;
      none[k] = none[k] * waits + none[k - 1] * cameInVain;
    }
    now[0] = now[0] * waits + none[0] * givesNow;
    none[0] *= waits;
  }
  return now.reduce((total, density) => total + density);
}
