/** Makes an input of about `size` characters or items, and returns the work to time on it. */
export type Workload = (size: number) => () => unknown;

const SIZE = 10_000;
const SUSPICIOUS_MS = 6;
/** Ten would be linear and a hundred quadratic. The rest is room for the garbage collector. */
const MOST_GROWTH = 35;

function fastest(work: () => unknown, rounds: number): number {
  let best = Infinity;
  for (let round = 0; round < rounds && (round === 0 || best < 1000); round++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** Compares the time at ten times the size. Work that is too quick to be quadratic is let off, since there is much. */
export function isLinear(workload: Workload, size = SIZE): boolean {
  const work = workload(size);
  if (fastest(work, 1) < SUSPICIOUS_MS) return true;
  const small = fastest(work, 3);
  if (small < SUSPICIOUS_MS) return true;
  const large = fastest(workload(10 * size), 3);
  // A small result never outlives a garbage collection, which flatters it. So a near miss is tried again, larger.
  return large / small < MOST_GROWTH || (large < 1000 && fastest(workload(40 * size), 2) / large < 8);
}
