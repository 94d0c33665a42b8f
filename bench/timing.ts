const WARM_UP_RUNS = 3;

export const percentile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

/** In milliseconds. */
export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes turns, so that a machine that grows busy slows both sides. Each returns its figure; the result is their medians. */
export async function alternate(
  runs: number,
  ours: () => Promise<number>,
  beside: () => Promise<number>,
  warmUps = WARM_UP_RUNS,
) {
  const figures = { ours: [] as number[], beside: [] as number[] };
  for (let run = 0; run < warmUps + runs; run++) {
    figures.ours.push(await ours());
    figures.beside.push(await beside());
  }
  const median = (values: number[]) => percentile(values.slice(warmUps), 0.5);
  return { ours: median(figures.ours), beside: median(figures.beside) };
}

export async function race(runs: number, ours: () => unknown, beside: () => unknown, warmUps?: number) {
  return {
    unit: 'ms' as const,
    ...(await alternate(
      runs,
      () => timeOf(ours),
      () => timeOf(beside),
      warmUps,
    )),
  };
}
