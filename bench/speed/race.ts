/** One round of work. It appends `suffix`, which is new in each round, so that no cache of results can answer. */
export type Job = (suffix: string) => unknown;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Otherwise a job would pay for moving what the one before it left, which can take longer than its own work. */
function collectYoungGarbage(): void {
  if (!globalThis.gc) throw new Error("Run Node with --expose-gc, as `pnpm bench` does.");
  // What survives one collection is moved again by the next.
  for (let times = 0; times < 2; times++) globalThis.gc({ type: "minor" });
}

/** The median milliseconds of each job. The jobs take turns, so that drift hits all alike. */
export function race<Name extends string>(jobs: Record<Name, Job>, rounds = 9, warmUp = 3): Record<Name, number> {
  const runners = Object.entries<Job>(jobs).map(([name, job]) => ({ name, job, times: [] as number[] }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { job, times } of runners) {
      collectYoungGarbage();
      const start = performance.now();
      job(" ".repeat(round));
      if (round >= warmUp) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** A ratio as a table shows it. */
export const times = (ratio: number | undefined): string => (ratio ? `${ratio.toFixed(ratio < 20 ? 1 : 0)}×` : "–");
