/**
 * Every number that tunes the milk runs' searches. None of them bears on what is valid or proven.
 * A `share` is of the budget that is left. A `rate` is a chance. A cost is in units of what driving costs for one order.
 */
export const PARAMETERS = {
  /** How `auto` divides its time. */
  auto: {
    /** For a first plan of a large day, and for a second once direct shipping is improved. */
    firstPlanShare: 0.5,
    secondPlanShare: 0.3,
    /** The descent from the first plan. */
    warmUp: { share: 0.03, iterationsPerOrder: 50, mostIterations: 4000 },
    /** Column generation beats annealing while tours have no more orders than this on average, on a day of few or many. */
    mostOrdersOnAShortTour: { fewOrders: 4.5, manyOrders: 10 },
    manyOrders: 300,
    /** One cooling between two sweeps of the regions. */
    shortTourCooling: { share: 0.15, iterationsPerOrder: 300 },
    /** One cooling where there are no regions. */
    longTourCooling: { share: 0.75, iterationsPerOrderSquared: 30, stages: 5, leastIterationsInStages: 50_000 },
    /** A cooling of a variant of the day, and a polish of what it gives. */
    otherStarts: {
      share: 0.25,
      polishShare: 0.08,
      iterationsPerOrderSquared: 5,
      /** Where they take `leastShare` of the cost, they ask `markup` times as much in the variant. */
      couriers: { leastShare: 0.1, markup: 3 },
    },
    /** Quick coolings that compete before it. */
    race: {
      share: 0.45,
      mostOrders: 400,
      leastIterations: 75_000,
      mostHeats: 4,
      leastIterationsPerOrder: 110,
      mostIterationsPerOrderSquared: 10,
    },
    /** From this share of the budget on, the search only polishes. */
    late: 0.85,
    /** A small day that has no proof stops after so much work, since more is futile. */
    futile: { iterations: 20_000, iterationsPerOrderSquared: 500 },
  },

  annealing: {
    /** `start` is a cost, and `fall` the share of it that is left at the end. */
    temperatures: {
      cool: { start: 0.08, fall: 1 / 16 },
      mild: { start: 0.4, fall: 1 / 10 },
      warm: { start: 0.5, fall: 1 / 60 },
      brisk: { start: 1.2, fall: 1 / 15 },
      hot: { start: 1.8, fall: 1 / 30 },
    },
    /** Of removing near an order that is left out, to make room for it. */
    nearWaitingRate: 0.3,
    /** Of giving a ruined tour another vehicle type. */
    retypeRate: 0.1,
    /** In a tight plan few changes are accepted, and the pool would stay poor without tours from the others. */
    rejectedPoolRate: 0.1,
    /** Between two looks at the clock. */
    iterationsBetweenLooks: 64,
    /**
     * The cost of leaving an order out, of which the part `bySize` goes by its size. It changes at `pace`, so that some
     * order is out for `shortShare` of the time.
     */
    penalty: {
      first: 3,
      least: 1,
      most: 1000,
      pace: 1.04,
      shortShare: 0.25,
      bySize: 0.5,
      absence: { rise: 0.08, fade: 0.002 },
    },
  },

  removal: {
    /** Stops removed at a time, and from any one trip. */
    size: { meanStops: 8, longestString: 10 },
    /** Of sparing a run of stops in the middle of a string. */
    splitRate: 0.5,
    /** One stop can serve many orders, and taking all every time would never swap just a few. So at `rate` only this `part` goes. */
    thinning: { rate: 0.5, part: 0.5 },
    /** Of emptying the first trip, or its whole truck. */
    wholeRate: 0.02,
    /** Of letting the first two trucks swap what follows their strings. */
    tailRate: { oneTrip: 0.1, severalTrips: 0.4 },
    /** How far a removal looks for other tours. */
    neighbours: 200,
  },

  insertion: {
    /** Of overlooking a better position, which varies a greedy choice. */
    blinkRate: 0.01,
    /** Of inserting in random sequence, and not by size, distance or time. */
    randomSequenceRate: 0.4,
    /** Of inserting first what has been left out longest, when saving a truck. */
    priorityRate: 0.3,
    /** A big truck pays only once it is full, which no single insertion shows. So now and then one is sent on trust. */
    newTruckRate: 0.1,
    /** The same for another trip, and for taking orders whatever a courier would ask. */
    newTripRate: 0.2,
    courierTrustRate: 0.15,
    /** Of inserting the more important orders first, while some are left out. */
    importanceRate: 0.8,
    /** Orders that were out before a removal, and are tried again with it. */
    mostRetried: 12,
    /** From so many trips on, only those of an order's nearest `neighbours` are tried, but at `farRate`. */
    near: { leastTrips: 14, neighbours: 30, farRate: 0.1 },
    /** Under traffic, breaks, gaps in the hours or docks, so many positions go before the evaluator. */
    shortlist: 5,
  },

  /** Fitting the orders on fewer trucks, or more orders on all of them. */
  fleet: {
    /** Trucks are worth saving one by one when their fixed costs are this share of the whole cost. */
    fixedCostShare: 0.75,
    /** With short tours, column generation saves trucks too. */
    share: { longTours: 0.45, shortTours: 0.09 },
    iterationsPerOrderSquared: 150,
    /** A fresh start often beats a long attempt. Each that fails makes the next longer. */
    attempt: { iterationsPerOrder: 400, growth: 1.15 },
    /** When so many attempts in a row fall short by so many orders, the time is better spent on the tours. */
    hopeless: { attempts: 2, shortfall: 3 },
    /** The descent after a success. */
    polish: { share: 0.1, iterationsPerOrder: 5 },
    nearWaitingRate: 0.2,
    blinkRate: 0.06,
    /** In so tight a plan, a large removal seldom fits back in. */
    removalSize: { meanStops: 5, longestString: 5 },
    /** Costs: of an order that is left out, what each iteration of absence adds to that, and the temperature. */
    firstWeight: 5,
    weightPerAbsence: 0.012,
    temperature: 0.3,
  },

  /** Choosing among the tours that annealing has met. */
  pool: {
    /** Tours that are remembered, that outlast a choice, and that HiGHS chooses among. */
    most: 20_000,
    kept: 6000,
    inTheModel: 1000,
    /** The most promising are tried on the other vehicle types, and sent to the other processes. */
    retyped: 2000,
    sent: 1500,
    /** The least work in which HiGHS, loading included, can be of use. */
    leastIterations: 10_000,
    share: { usual: 0.4, late: 0.7 },
  },

  regions: {
    orders: 60,
    /** So many unplanned orders join a region, drawn from the nearest so many. */
    unplanned: { taken: 30, near: 120 },
    /** For a region that is only annealed, and after column generation. */
    annealingIterationsPerOrder: 12,
    polishIterationsPerOrder: 6,
    /** Pricing stops when a round gains less than this share of the cost. */
    leastGain: 0.001,
    /** Regions give way to annealing after one failure in a row for every so many orders. */
    ordersPerFailure: 15,
    /** Plans are exchanged after one region for every so many orders, since a large one is slow to send and merge. */
    ordersPerExchange: 1000,
  },

  columnGeneration: {
    /** Beyond this, the master forgets its worse half. */
    mostColumnsPerOrder: 12,
    /** The first duals of a whole-number plan swing wildly, so pricing starts from smoothed ones and lets go of them. */
    smoothing: { first: 0.9, decay: 0.8, last: 0.2 },
    /** Each step of a dive prices so often, and fixes one tour for every so many orders and all that are this sure. */
    dive: { pricingRounds: 1, ordersPerTour: 100, sureShare: 0.9 },
  },

  proof: {
    /** Up to this many orders a proof is likely, and worth a whole core. */
    likelyOrders: 130,
    /** Beyond these, pricing would not get through even once. */
    mostOrders: { collectFirst: 1500, interleaved: 12 },
    mostStopsOnATour: 14,
    /** Work that a first bound takes. */
    iterationsPerOrderSquared: 3,
    /** A process that has no help first looks for a good plan to prove. */
    searchFirst: { share: { likely: 0.1, unlikely: 0.2 }, iterationsPerOrder: 300 },
    share: { helped: 0.9, alone: 0.6 },
    /** Where a proof is unlikely or impossible, a bound gets no more than this. Up to `smallOrders` it is always likely. */
    boundShare: { helped: 0.12, alone: 0.05 },
    smallOrders: 40,
    /** With longer trips on average, no bound comes in that time. */
    mostOrdersOnATrip: 5.5,
    /** Annealing of a relaxed day, for the plan that its bound starts from. */
    relaxedIterationsPerOrder: 10,
    /** Quick pricing hands over to the exact one when a round gains less than this share of the cost. */
    leastQuickGain: 1e-4,
    /** The exact pricing starts shallow. It goes `growth` times deeper when it finds little, and past `most` all the way. */
    nodesPerOrder: { first: 50, growth: 8, most: 1000 },
    /** A round must close `leastGain` of the gap to earn another. Cuts on the same few orders say much the same. */
    cuts: { rounds: 15, leastGain: 0.02, leastExcess: 0.05, mostPerOrder: 3 },
    /** How many of the loads that could be in a better plan are listed, at each try. */
    listSizes: [500, 2000, 8000, 32_000],
  },

  /** Past these limits, the best sequence of a load's stops is left undecided. */
  sequencing: {
    collectFirstSteps: 50_000,
    interleaved: { orders: 10, steps: 100_000 },
  },

  direct: {
    /** Up to this many orders, every way to split a lane is tried. */
    mostEnumerated: { collectFirst: 9, interleaved: 3 },
    /** On a large day a longer lane is shipped in pieces, since its first plan alone would take seconds. */
    mostInALane: { collectFirst: 1000, interleaved: 50 },
    /** Annealing of a longer lane: for its first cost, and later with `share` of the time. */
    firstIterations: 256,
    iterationsPerOrder: 200,
    share: 0.25,
    /** Of a lane's time, before HiGHS takes over. */
    annealingShare: 0.3,
  },

  revise: {
    /** For each order that is free to move, and for each order in the search. */
    iterationsPerPair: 200,
    directShare: 0.1,
    /** For placing what has no truck, before anything else may move. */
    fittingShare: 0.2,
    /** A change is taken back unless it saves this share of the cost of the trucks concerned. */
    leastSaving: 0.02,
    msBetweenReports: 200,
  },

  /** A large plan takes a while to lay out and check, and that must stay a small part of the time. */
  reports: {
    msBetween: { least: 100, usualMost: 1000 },
    searchRatio: { wanted: 20, least: 4 },
    mostStopsStraightened: 16,
  },

  /** The paper's own values, but for the last. */
  ges: {
    children: 10,
    randomParentRate: 0.2,
    firstAlpha: 5,
    alphaFactor: 0.997,
    generations: 2000,
    /** Full enumeration of interleaved stops is out of reach beyond this many orders, and cheapest insertion stands in. */
    mostInterleavedEnumerated: 3,
  },
};
