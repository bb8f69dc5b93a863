import { Generator, roundTo } from 'seedwright';
import { barChart } from './bar-chart.mjs';
import { byId, checkFilled, logLine, showCode, showingErrors } from './dom.mjs';
import { oddsTable, percent } from './odds-table.mjs';

const MAX_BARS = 150;

const showBars = barChart('dice-odds', '%');
const showRows = oddsTable('dice-rows', 'dice-all', cellsOf);
let dice = null;

function cellsOf({ total, chance, atLeast }) {
  return [String(total), percent(chance), percent(atLeast)];
}

/** Sums from the top, so that the rare totals keep their digits. */
function withAtLeast(odds) {
  let atLeast = 0;
  const fromTop = odds.toReversed().map(({ total, chance }) => {
    atLeast += chance;
    return { total, chance, atLeast };
  });
  return fromTop.reverse();
}

/** Leaves out the totals that are too rare to see, and joins neighbours if there are still too many. */
function barsOf(odds) {
  const likeliest = odds.reduce((most, { chance }) => Math.max(most, chance), 0);
  const isSeen = ({ chance }) => chance > likeliest / 2000;
  const rows = odds.slice(odds.findIndex(isSeen), odds.findLastIndex(isSeen) + 1);
  const joined = Math.ceil(rows.length / MAX_BARS);
  const groups = Array.from({ length: Math.ceil(rows.length / joined) }, (_, i) =>
    rows.slice(i * joined, (i + 1) * joined),
  );
  const percents = groups.map((group) => 100 * group.reduce((sum, { chance }) => sum + chance, 0));
  return { totals: groups.map((group) => group[group.length >> 1].total), percents, joined };
}

function showOdds() {
  const odds = dice.odds();
  const { totals, percents, joined } = barsOf(odds);
  const areWhole = odds.every(({ total }) => Number.isInteger(total));
  showBars(totals, percents, areWhole);
  showRows(withAtLeast(odds));
  const [min, max, mean] = [dice.min, dice.max, dice.mean].map((x) => roundTo(x, 4));
  byId('dice-summary').textContent =
    `Exact odds: from ${min} to ${max}, with mean ${mean}.${joined > 1 ? ` A bar is ${joined} totals.` : ''}`;
}

function roll() {
  if (dice) logLine('rolls', dice.next().text);
}

byId('roll').addEventListener('click', roll);
byId('dice').addEventListener('keydown', ({ key }) => key === 'Enter' && roll());

export function showDice(settings) {
  dice = null;
  showBars();
  showRows();
  for (const id of ['dice-summary', 'rolls', 'dice-code']) byId(id).replaceChildren();
  showingErrors('dice-error', () => {
    checkFilled(settings.dice, 'Type some dice, such as 2d6 + 3.');
    dice = new Generator(settings.seed, { source: settings.source }).dice(settings.dice);
    showCode(
      'dice-code',
      settings,
      `const dice = rng.dice(${JSON.stringify(settings.dice)});`,
      'const { total, text } = dice.next();',
      'const odds = dice.odds();',
    );
    // Before the odds, which may be refused as too much work.
    roll();
    showOdds();
  });
  byId('roll').ariaDisabled = String(!dice);
}
