/** The parameters of a property test: quick and always the same, unless `SEED` or `RUNS` asks for others. */
export const runs = (numRuns: number, seed = 1): { seed: number; numRuns: number } => ({
  seed: Number(process.env.SEED ?? seed),
  numRuns: Number(process.env.RUNS ?? numRuns),
});
