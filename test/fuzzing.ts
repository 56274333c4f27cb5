/** A quick run with a fixed seed. For a long one: FUZZ_FACTOR=100 FUZZ_SEED=7 pnpm test */
export const fuzzing = (quickRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: quickRuns * Number(process.env.FUZZ_FACTOR ?? 1),
});

/** What real files hold, and code often forgets. */
export const AWKWARD = ["\n", "\r", "\r\n", "\0", "\uD83D", "\uDE00", "😀", "\uFEFF", "\u2028", "\u00A0", "é", "\\"];
