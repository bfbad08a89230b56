/** The nearest-rank percentile: the smallest sample that at least this share of samples reach. */
export function percentile(samples: readonly number[], share: number) {
  const sorted = samples.toSorted((left, right) => left - right);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)]!;
}

export const median = (samples: readonly number[]) => percentile(samples, 0.5);

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
