/** Counts the calls of each key within a step, so that one step's extra calls leave the next step alone. */
export function counterFor(play: { readonly step: number }): (key?: unknown) => number {
  const counts = new Map<unknown, number>();
  let step = NaN;
  return (key) => {
    if (step !== play.step) counts.clear();
    step = play.step;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count;
  };
}
