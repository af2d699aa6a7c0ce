/**
 * Every number that tunes picking's searches. None of them bears on what is valid or proven. The effort spent on one
 * tour is in `rules/routing`, since hand edits find their walking orders there too.
 * A `share` is of the budget that is left. A `rate` is a chance. A `heat` is a temperature, as a share of what an order costs.
 */
export const PARAMETERS = {
  /** Up to so many orders, tours are few enough to take every care over each, and the front's ends need little time. */
  tinyDayOrders: 12,
  /** Up to so many, every non-dominated schedule is kept. Beyond, copying each would take longer than finding it. */
  smallDayOrders: 40,

  /** How `auto` divides its time. */
  auto: {
    /** For trying batch sizes. */
    sizesShare: 0.25,
    /** For the cheap end and for the fast end, both of the same budget. Several processes take one end each. */
    endShares: {
      tinyDay: [0.05, 0],
      costOnly: [0.88, 0.03],
      timeOnly: [0.15, 0.7],
      alone: [0.35, 0.25],
      evenWorker: [0.65, 0],
      oddWorker: [0.15, 0.5],
    },
    /** Of refining and exchanging what lies between: `timesOrders` over the number of orders, within the limits. */
    rounds: { least: 6, most: 240, timesOrders: 2400 },
    /** Each process starts so much further on in the list of aims. */
    aimsBetweenWorkers: 3,
    /** More moves than this would find nothing new. */
    futile: { moves: 50_000, movesPerOrderCubed: 4000 },
  },

  /** The least time between two reports. The ratios are to what a report takes: that gap, and the time kept for the last. */
  reports: { msBetween: 700, searchRatio: 10, reserveRatio: 1.5 },

  /** Past `most` plans, only this part of them stays. */
  archive: { most: 400, keptPart: 0.6 },

  firstBatches: {
    /** Of the orders that are left, about so many are compared for each place in a batch. */
    compared: 250,
    /** What an order adds to a batch's footprint counts so much against its own size. */
    addedWeight: 2.5,
    /** Past so many orders, a batch's footprint is brought up to date only once in so many. */
    refreshEvery: 32,
    /** Each size that is tried is this part of the one before. */
    shrink: { usual: 0.7, large: 0.5, largeAbove: 16 },
    /** Smaller sizes are given up once one takes this multiple of the fastest's time. */
    slowestRatio: 1.02,
    /** From one size to the next, above one batch for each picker. */
    growth: 2,
  },

  /** Greedy schedules for given batches. */
  dispatch: {
    /** Prices of time that are tried between the two ends, where pickers differ in cost. */
    timeWeights: [0.01, 0.1, 1, 10],
    /** Fleets that are grown further, and kinds of shuttle that are added to each. */
    fleetsKept: 4,
    kindsTried: 8,
    /** A fleet grows by one more shuttle at a time for every so many that it has. */
    shuttlesPerStep: 12,
    /** A shuttle may wait for these parts of an even share of the batches. */
    waitingParts: [1, 1 / 2, 1 / 4],
    /** Orders in a batch, in guessing which shuttle is the cheapest. */
    typicalBatch: 4,
  },

  annealing: {
    /** So many moves are one of a budget's iterations. */
    movesPerIteration: 16,
    /** From this progress on, nothing worse is accepted. */
    descentFrom: 0.97,
  },

  /** Annealing for cost alone. */
  cheapEnd: {
    /** `polish` is a multiple of `cold`, for the run after recombining. */
    heat: { hot: 0.11, cold: 0.025, polish: 1.5 },
    /** A run with less work than this cannot cool properly, and does better with a part of the heat. */
    short: { iterationsPerOrder: 50, heatFactor: 0.3 },
    /** Of ruin and recreate, and not a trade. */
    regroupRate: 0.04,
    /** A free metre costs this part of the dearest one, or of a batch's price spread over so many metres. */
    freeMetre: { part: 1e-6, batchMetres: 1000 },
  },

  /** Choosing among the batches that annealing has met. */
  recombining: {
    /** It is worth trying within these limits. `largestBatch` is a mean. */
    mostOrders: 300,
    fewestBatches: 6,
    largestBatch: 5,
    iterationsPerOrder: 400,
    /** For the annealing before it, for itself, and of that for pricing. */
    annealingShare: 0.62,
    share: 0.95,
    pricingShare: 0.4,
    mostPricingRounds: 30,
    /** Batches are pooled below this heat, up to this many. */
    pool: { heat: 0.08, size: 60_000 },
    /** How many columns join the relaxation at a time, and how many the integer model gets. */
    columnsPerOrder: { priced: 2, kept: 3 },
  },

  /** Annealing of batches, tours and trips together. */
  refining: {
    /** To leave a plan behind, to improve it, and on a small day, where it is drawn down to `smallSpread` of that. */
    heat: { fresh: 0.17, mild: 0.05, small: 0.6, smallSpread: 0.1 },
    /** The least work in which a small day recovers from its heat. */
    smallIterationsPerOrderSquared: 3,
    /** A larger day has too few moves for each order to recover from full heat. */
    coolerFromOrders: 400,
    /** The last temperature of a run, as a share of its first. */
    cooling: 0.12,
    /** A minute's share in the temperature, beside that of a unit of cost. */
    timeHeat: 0.5,
    /** Where picking takes no time, a shuttle's cycle over this stands for a tour. */
    toursPerCycle: 10,
    /** At an end of the front, the other objective only breaks ties. */
    tieBreak: 1e-7,
    /** The price of time is drawn within this factor of the front's slope, and to this power where it has none. */
    tilt: { factor: 3, lonePower: 3 },
    /** Of a trade, and not a change to the schedule. */
    tradeRate: 0.6,
    /** A new batch aims to be ready by up to this multiple of the time of the one that it leaves. */
    newBatchLatest: 2.5,
    /** How slowly the time that trades have saved is forgotten. */
    gainDecay: 0.99,
    /** On a larger day, between two plans that are copied to the archive. */
    movesPerOrderBetweenCopies: 2,
  },

  trade: {
    /** Of opening a batch, and then of taking a second order along. */
    newBatchRate: 0.02,
    newPairRate: 0.5,
    /** Of giving without taking, where that fits. */
    oneWayRate: 0.5,
    /** One draw decides both: two are given below the first, and two taken between the others. */
    pairs: { givenBelow: 0.1, takenAbove: 0.03, takenBelow: 0.15 },
    /** In choosing a partner, one batch in so many is looked at, at most. */
    looks: { batchesPerLook: 3, most: 80 },
    /** In choosing the order that gives way. */
    mostMembersCompared: 8,
  },

  /** Ruin and recreate. */
  regrouping: {
    /** Batches that lose orders, and orders that one loses. */
    mostBatches: 4,
    mostTakenFromOne: 3,
    /** Of choosing the next batch to suit the first order, and not one of the others. */
    nearSeedRate: 0.5,
  },

  scheduleMoves: {
    /** Where each kind's share of the draws ends. The rest swap two shuttles' trips. */
    upTo: {
      moveTour: 0.15,
      swapTours: 0.4,
      swapTails: 0.45,
      swapBatches: 0.58,
      putBefore: 0.65,
      swapSeats: 0.8,
      reseat: 0.92,
      moveTrip: 0.96,
    },
    /** In looking for a batch that is near in time, one in so many is looked at, at most. */
    looks: { batchesPerLook: 5, most: 12 },
    /** In looking for an idle one. */
    pickersCompared: 4,
    /** A moved tour goes to another picker, and to the end of the queue or else to such a multiple of its batch's time. */
    tour: { otherPickerRate: 0.8, lastRate: 0.3, earliest: 0.4, span: 0.8 },
    /** Of seating a batch anew when it is put before another. */
    reseatRate: 0.5,
    /** Of trying the trip before, of opening a trip though one has room, and of opening it there and not at the end. */
    seat: { earlierRate: 0.4, newTripRate: 0.2, inBetweenRate: 0.5 },
    /** Of choosing among the shuttles that run already. */
    runningShuttleRate: 0.6,
    /** How far a trip moves, either way. */
    tripShiftCycles: 1.5,
    /** That two shuttles trade. */
    mostTripsSwapped: 8,
  },

  /** The bits of a footprint: so many for each warehouse, up to so many warehouses. */
  footprints: { bitsPerWarehouse: 128, mostWarehouses: 4 },

  memory: {
    /** More than there can be batches, so that an empty one is soon found. */
    slotsPerOrder: 1.25,
    /** The cache of tour lengths has 2 to the power of the orders and `spare` entries, up to `most`. */
    cacheBits: { spare: 8, most: 20 },
    /** Walking orders that are kept between reports. */
    tours: 50_000,
  },

  /** Batching the orders that are added to a finished plan. */
  rush: { share: 0.7, iterationsPerOrder: 500 },

  exact: {
    /** For the payoff table, of that for its fast end, and of each end for its first objective. */
    payoffShare: { mip: 0.85, benders: 0.8 },
    fastEndShare: 0.65,
    firstObjectiveShare: 0.8,
    /** How far Benders' subproblem is moved towards the core point. Any small enough share gives the same duals. */
    towardsCore: 1e-4,
  },
};
