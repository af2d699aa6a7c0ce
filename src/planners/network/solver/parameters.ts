/**
 * Every number that tunes the network's searches. None of them bears on what is valid or proven.
 * A `share` is of the budget that is left. A `rate` is a chance. A `line` is one of demand.
 */
export const PARAMETERS = {
  /** How `auto` divides its time. */
  auto: {
    boundShare: 0.15,
    /** Up to this size of the whole model a proof is likely, and the search before it gets only `searchShare`. */
    proof: { mostVariables: 4000, searchShare: 0.3 },
    /** With less, the routes gain more from the time than the choice of sites does. */
    ampleIterationsPerLine: 1500,
    /** The stages in turn, where time is ample and where it is scarce. */
    shares: {
      ample: { race: 0.35, neighbours: 0.12, polish: 0.65 },
      scarce: { race: 0.17, neighbours: 0.08, polish: 0.85 },
    },
    /** With ample time, close rivals are polished before the winner. */
    rivalPolishShare: 0.4,
    /** HiGHS would use all that a small case has left over, so it gets no more than `ofElapsed` of the time so far. */
    recombination: { share: 0.6, ofElapsed: 0.25 },
    /** More work than this is futile, where no plan is complete and where one may be. The size is lines plus places. */
    futile: {
      short: { iterations: 20_000, perLine: 100 },
      complete: { iterations: 10_000, perSizeSquared: { provable: 50, other: 100 } },
    },
  },

  /** What `mip` spends before HiGHS begins. */
  mip: { start: { share: 0.1, iterations: 6000 }, boundShare: 0.1 },

  /** Ranking sets of sites without routing them. */
  estimate: {
    /** A site's price rises so often at most, until it is within `overfill` of its room, each time a little past the tie. */
    mostPriceRises: 25,
    overfill: 0.002,
    overshoot: 1.0001,
    /** Work is counted in pairs of a line and a site. */
    pairsPerIteration: 3000,
    pairsPerSortedLine: 30,
    /** A trip that takes too long may still be made by way of other stops, so it is only made so many times dearer. */
    tooLongFactor: 20,
  },

  /** Successive halving among sets of sites. */
  race: {
    ranking: { share: 0.15, iterations: 30_000 },
    mostEntrants: 32,
    /** So many of the best stay ahead of the best sets of other sizes. */
    seeded: 4,
    /** With less work, a search tells little about a set. */
    leastIterations: { base: 300, perLine: 30 },
    /** Until the last rounds, unmet demand only raises a cost, by its share of all demand times `weight`. */
    unmet: { weight: 3, strictRounds: 2 },
  },

  /** The sets one step from the best. */
  neighbourSets: {
    /** As many are tried as the time affords, fewer than `limit`; `fallback` if it affords none. */
    turns: { limit: 12, fallback: 3 },
    mostRanked: 500,
    /** Beyond so many customers, only those who change sites are searched around. */
    focusFromCustomers: 200,
  },

  polish: {
    /** A rival is close if it costs no more than the best times this. */
    closeFactor: 1.005,
    /** A search of so many iterations is cut into `count` stretches, so that its progress shows and Stop loses little. */
    stretches: { fromIterations: 50_000, count: 10 },
  },

  annealing: {
    /** The first and the last, in the cost of an average leg. */
    temperatures: { race: [1, 0.03], adapt: [0.3, 0.02], polish: [0.8, 0.015] },
    /** Where driving costs next to nothing, it is taken as one part in so many of the routes' cost. */
    costToLeastDriving: 10,
    /** Between two looks at the clock, and two recounts of the running totals. */
    stepsBetweenLooks: 8,
    stepsBetweenRecounts: 4096,
    /**
     * Where loads can be split, a plan's cost rises in steps of whole vehicles, which hide every smaller gain. So `most`
     * of the cost of a vehicle's empty room is discounted, times `start` less `fall` by the progress, held within 0 and 1.
     */
    emptyRoomDiscount: { most: 0.85, start: 2, fall: 2.3 },
    /** Of a step that changes only pickups. */
    pickupRate: 0.25,
    /** Of moving a whole route to another site, and of one coming back. */
    routeMove: { rate: 0.02, swapRate: 0.5 },
    /** Of a site giving up a product, unless it has more routes than `mostRoutes`, and of removing strings as well. */
    productMove: { rate: 0.05, mostRoutes: 12, stringsRate: 0.5 },
    /** Customers who lack something and join a step. */
    unservedPerStep: 5,
    /** Of freeing a site's vehicles from both sides, and of the pickups then choosing first. */
    freeVehicles: { rate: 0.05, rateIfShort: 0.4, pickupsFirstRate: 0.5 },
    /** While goods are missing: of holding sites to what they collect now, and of holding each product. */
    holdToPickups: { rate: 0.3, productRate: 0.5 },
    /** Of trading vehicles with a pickup, and not with a delivery. */
    tradeWithPickupRate: 0.5,
  },

  /** For each volume, in what a volume usually costs to carry. `aim` is the part of the time for which the limit should be kept. */
  penalties: {
    overflow: { first: 2, usualToLeast: 100, aim: 0.3 },
    missing: { first: 20, least: 3, aim: 0.9 },
    /** A penalty is adjusted after so many steps. */
    steps: 100,
    rise: 1.15,
    fall: 0.93,
    /** The usual cost is this quantile of the straight trips' costs. */
    usualQuantile: 0.25,
    /** The highest is so many usual costs, or so many of the dearest trips for the smallest unit. */
    most: { usualCosts: 100, dearestTrips: 20 },
  },

  removal: {
    /** Stops removed at a time and from any one route, and the routes concerned. */
    meanStops: 10,
    longestString: 10,
    mostStrings: 4,
    /** Of sparing a run of stops in the middle of a string. */
    splitRate: 0.5,
    /** Of taking the customers off their other routes too, which frees them to change sites. */
    wholeCustomerRate: 0.9,
    /** How far a removal looks for other routes. */
    neighbours: 80,
  },

  insertion: {
    /** Of overlooking a better position, which varies a greedy choice. */
    blinkRate: 0.01,
    /** The prices that `Insertion` describes are drawn for each step, around these means. */
    restPrice: { mean: 2.5, leastFactor: 0.5 },
    splitPrice: { mean: 0.3, freeRate: 0.3 },
    /** Of counting a new vehicle's empty room as a gain. */
    roomValuedRate: 0.1,
  },

  deliveries: {
    /** With more routes than this, only those that pass the nearest customers or have just changed are tried. */
    mostRoutesTried: 50,
    neighboursTried: 20,
    /** Of inserting a customer's lines one by one, and of giving the first customer a new route. */
    lineByLineRate: 0.05,
    newRouteRate: 0.05,
    /** Of favouring sites that collect the goods already, by up to `most` times the cost of collecting them. */
    collectedDiscount: { rate: 0.15, most: 4 },
    /** A whole number below `nearest` decides the sequence: the first whose number it is below. */
    sequenceBelow: { random: 4, largest: 8, farthest: 10, nearest: 11 },
  },

  pickups: {
    /** One draw decides what is removed: the first kind whose number it is below, or else routes and stops. */
    kindBelow: { product: 0.2, supplier: 0.3 },
    /** Of removing that product at another site too, and not another product at this one. */
    otherSiteRate: 0.5,
    /** Of removing each other product of a single supplier. */
    otherProductRate: 0.7,
    /** Of removing the emptiest route first; then up to `most` others, each whole at `wholeRate` or else one stop. */
    routes: { emptiestRate: 0.5, most: 4, wholeRate: 0.6 },
    /** Of emptying the emptiest route of a site whose deliveries have changed. */
    repackRate: 0.5,
    /** A site gives up after so many choices of suppliers that found no vehicle. */
    mostFailures: 3,
    lineByLineRate: 0.15,
    /** A supplier's score is raised at random, by up to `most` times itself. The `power` makes that mostly little. */
    noise: { most: 2, power: 3 },
  },

  /** The stops remembered for each leg. The tables grow with the square of the places. */
  shortCuts: { stopsPerLeg: 3, mostPlaces: 400 },

  /** Choosing among the routes that annealing has met. */
  pool: {
    /** HiGHS could not recombine a larger plan. */
    mostRoutesInAPlan: 500,
    /** Routes that are remembered, and that are left when there were too many. */
    most: 40_000,
    kept: 20_000,
    /** How far above the best value a solution may be for its routes to be remembered. */
    window: 0.04,
    /** The model's size. A route weighs 1, and each load that is left to the model more, since those make it slow. */
    mostWeight: 4000,
    loadWeight: 4,
    /** It is not worth solving unless it holds so many times the best plan's routes. */
    leastChoice: 2,
    /** No count of work stops HiGHS before its first branch, so a short repeatable run does without it. */
    iterationsPerWeight: 5,
  },

  /** The subgradient steps of the lower bound. */
  bound: {
    mostSteps: 600,
    /** The stride shrinks after `patience` steps without a gain, and they end at the `least`. */
    stride: { patience: 12, shrink: 0.5, least: 1e-4 },
    /** They aim at least at the best bound times this. */
    leastAim: 1.02,
    /** In the choice of sites at each step. */
    mostBranches: 3000,
    /** Work is counted in pairs of a line and a site. */
    pairsPerIteration: 5000,
  },

  pso: {
    // The paper's own values.
    particles: 400,
    iterations: 150,
    mostWithoutGain: 30,
    pull: { own: 2, swarm: 1 },
    mutationRate: 0.18,
    /** How far a key moves in one iteration at most. */
    topSpeed: 0.3,
    /** A site with a higher key is opened. */
    openAbove: 0.5,
    /** Among so many open sites, nearly every line finds one with a high key, so the other keys need not be sorted. */
    firstSort: { fromSites: 16, keysAbove: 15 / 16 },
    /** Three copies of them take 180 MB. A larger case flies fewer particles. */
    mostKeys: 15_000_000,
    leastParticles: 2,
    /**
     * A site has keys for so many vehicles of a type: for each full load, and one more for each line, up to `most`.
     * Where sites and types are many, they share `mostInAll`.
     */
    vehicles: { perFullLoad: 4, most: 40_000, mostInAll: 8_000_000 },
    boundShare: 0.1,
  },

  reports: { msBetween: 250 },
} as const;
