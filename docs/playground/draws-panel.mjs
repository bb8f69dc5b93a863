import { Generator } from 'seedwright';
import { byId, showingErrors } from './dom.mjs';
import { histogram } from './histogram.mjs';
import { CURVES, drawShape } from './shapes.mjs';

const DRAWS = 20_000;

const chart = new globalThis.Chart(byId('histogram'), {
  type: 'bar',
  data: { labels: [], datasets: [{ label: 'draws', data: [], backgroundColor: '#2f6f4f', categoryPercentage: 1 }] },
  options: {
    animation: false,
    maintainAspectRatio: false,
    plugins: { legend: { display: false } },
    scales: { x: { grid: { display: false }, ticks: { maxTicksLimit: 7, maxRotation: 0 } } },
  },
});

function codeFor({ seed, source, shape }, args) {
  const make = `const rng = new Generator(${JSON.stringify(seed)}, { source: '${source}' });`;
  const call = `${shape}(${args.join(', ')})`;
  const lines = shape in CURVES ? [`rng.${call};`] : [];
  return [make, ...lines, `const draws = rng.repeat(${DRAWS}, () => rng.${shape in CURVES ? 'random()' : call});`].join(
    '\n',
  );
}

/** The fewest digits, from three, that tell the bins apart. */
function labelsFor(centres, digits = 3) {
  const labels = centres.map((x) => String(Number.isSafeInteger(x) ? x : Number(x.toPrecision(digits))));
  return digits >= 17 || new Set(labels).size === labels.length ? labels : labelsFor(centres, digits + 1);
}

function show({ centres, counts }, summary, code) {
  chart.data.labels = labelsFor(centres);
  chart.data.datasets[0].data = counts;
  chart.update();
  byId('summary').textContent = summary;
  byId('code').textContent = code;
}

export function showDraws(settings) {
  show({ centres: [], counts: [] }, '', '');
  showingErrors('draws-error', () => {
    const args = Object.values(settings.parameters).map((text) => (text.trim() === '' ? NaN : Number(text)));
    const draws = drawShape(new Generator(settings.seed, { source: settings.source }), settings.shape, args, DRAWS);
    const bins = histogram(draws, 50);
    const outside = bins.outside ? `, ${bins.outside} of them off the chart` : '';
    show(bins, `${DRAWS.toLocaleString('en')} draws${outside}. The first is ${draws[0]}.`, codeFor(settings, args));
  });
}
