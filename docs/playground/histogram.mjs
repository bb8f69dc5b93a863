/** Counts draws in bins of equal width. Tails that would squeeze the rest into a few bins are left out, and counted. */
export function histogram(draws, maxBins) {
  const values = draws.filter(Number.isFinite).sort();
  if (values.length === 0) return { centres: [], counts: [], outside: draws.length };
  const quantile = (p) => values[Math.floor(p * (values.length - 1))];
  const reach = 1.5 * (quantile(0.9) - quantile(0.1)) || Infinity;
  const low = Math.max(quantile(0), quantile(0.1) - reach);
  const high = Math.min(quantile(1), quantile(0.9) + reach);
  const inside = values.filter((x) => x >= low && x <= high);

  // Whole numbers get bins of a whole width, or some bins would hold more possible values than others.
  const isWhole = values.every(Number.isInteger);
  const span = inside.at(-1) / maxBins - inside[0] / maxBins;
  const width = isWhole ? Math.floor(span) + 1 : span || 1;
  const binOf = (x) => Math.min(Math.floor((x / 2 - inside[0] / 2) / (width / 2)), maxBins - 1);
  const counts = Array(binOf(inside.at(-1)) + 1).fill(0);
  for (const x of inside) counts[binOf(x)]++;
  const centres = counts.map((_, bin) => inside[0] + bin * width + (isWhole ? (width - 1) / 2 : span / 2));
  return { centres, counts, outside: draws.length - inside.length };
}
