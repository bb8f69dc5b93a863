import { Generator } from 'seedwright';
import { barChart } from './bar-chart.mjs';
import { byId, showCode, showingErrors } from './dom.mjs';
import { histogram } from './histogram.mjs';
import { CURVES, drawShape, readArguments } from './shapes.mjs';

const DRAWS = 20_000;

const showBars = barChart('histogram');

const codeOf = (arg) => (arg.density ? `{ density: ${JSON.stringify(arg.density).replaceAll(',', ', ')} }` : arg);

function codeFor(shape, args) {
  const call = `rng.${shape}(${args.map(codeOf).join(', ')})`;
  const repeat = (draw) => `const draws = rng.repeat(${DRAWS}, () => ${draw});`;
  return shape in CURVES ? [`${call};`, repeat('rng.random()')] : [repeat(call)];
}

export function showDraws(settings) {
  showBars();
  byId('summary').textContent = byId('code').textContent = '';
  showingErrors('draws-error', () => {
    const args = readArguments(settings.parameters);
    const draws = drawShape(new Generator(settings.seed, { source: settings.source }), settings.shape, args, DRAWS);
    const { centres, counts, outside } = histogram(draws, 50);
    showBars(centres, counts, draws.every(Number.isInteger));
    const offChart = outside ? `, ${outside} of them off the chart` : '';
    byId('summary').textContent = `${DRAWS.toLocaleString('en')} draws${offChart}. The first is ${draws[0]}.`;
    showCode('code', settings, ...codeFor(settings.shape, args));
  });
}
