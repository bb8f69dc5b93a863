import { byId } from './dom.mjs';
import { fourDigits } from './odds-table.mjs';

/** Bars on a numeric axis, whose ticks are therefore round. Gives the function that sets them, and says if they count whole numbers. */
export function barChart(id, unit = '') {
  const text = (value) => String(Number(value.toPrecision(15)));
  // A canvas cannot read the style sheet's variables, so the style sheet puts the colours on the element.
  const style = getComputedStyle(byId(id));
  const textColour = () => style.color;
  const lineColour = () => style.borderTopColor;
  const valueOf = ({ parsed }) => (unit ? fourDigits(parsed.y) + unit : text(parsed.y));
  const chart = new globalThis.Chart(byId(id), {
    type: 'bar',
    data: { datasets: [{ data: [], backgroundColor: () => style.accentColor, categoryPercentage: 1 }] },
    options: {
      animation: false,
      maintainAspectRatio: false,
      // A bar may be too low to point at, so its whole column counts.
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      plugins: { legend: { display: false }, tooltip: { displayColors: false, callbacks: { label: valueOf } } },
      scales: {
        x: {
          type: 'linear',
          offset: false,
          grace: '3%',
          grid: { display: false, offset: false },
          ticks: { maxTicksLimit: 8, maxRotation: 0, color: textColour, callback: text },
        },
        y: {
          grid: { color: lineColour },
          ticks: { maxTicksLimit: 6, color: textColour, callback: (value) => text(value) + unit },
        },
      },
    },
  });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => chart.update());

  return (xs = [], ys = [], areWhole = false) => {
    // The chart cannot space ticks near the ends of what a double holds, so those are shown in a power of ten.
    const exponent = Math.max(-300, Math.floor(Math.log10(Math.max(...xs.map(Math.abs)) || 1)));
    const power = Math.abs(exponent) > 6 ? Number(`1e${exponent}`) : 1;
    chart.options.scales.x.title = { display: xs.length > 0 && power !== 1, text: `× ${power}`, color: textColour };
    chart.options.scales.x.ticks.precision = power === 1 && areWhole ? 0 : undefined;
    chart.data.datasets[0].data = xs.map((x, i) => ({ x: x / power, y: ys[i] }));
    chart.update();
  };
}
