/** What a solver is given when it runs alone, in this process. */
export const contextOf = (budget, report = () => {}, seed = 1) => ({
  seed,
  budget,
  worker: 0,
  workers: 1,
  exchange: async () => [],
  report,
});
