/** How annealing sets its penalties, and where it looks for changes. */
interface Phase {
  /** 1 if the walk counts, else 0. */
  walking: number;
  /** Draws between two changes of the prices, for each retailer. */
  batch: number;
  /** What a price is multiplied by while its limit is broken, and while it is not. */
  rise: number;
  fall: number;
  /** Of starting from an overfull location, and of aiming at one with room to spare. */
  fromOverfullRate: number;
  toRoomRate: number;
  /** The layout's, for an excess of one mean demand. */
  steepness: number;
}

const shortening: Phase = {
  walking: 1,
  batch: 8,
  rise: 1.07,
  fall: 0.99,
  fromOverfullRate: 0.1,
  toRoomRate: 0.15,
  steepness: 2,
};
const fitting: Phase = {
  walking: 0,
  batch: 0.5,
  rise: 1.02,
  fall: 0.99,
  fromOverfullRate: 0.8,
  toRoomRate: 0.3,
  steepness: 0,
};

/**
 * Every number that tunes the floor's searches. None of them bears on what is valid or proven.
 * A `share` is of the budget that is left. A `rate` is a chance. A `heat` is a temperature, in typical metres for one retailer.
 */
export const PARAMETERS = {
  /** How `auto` divides its time. */
  auto: {
    /** In runs, over all retailers. Up to these sizes HiGHS is likely to prove the whole front, or to help with its ends. */
    mostRuns: { front: 200, ends: 1500 },
    fittingShare: 0.7,
    /** A rough sweep comes first, so that an early Stop gets a whole front. */
    roughSweep: { share: 0.1, drawsPerRetailer: 150 },
    sweep: { share: 0.5, drawsPerRetailer: 5000 },
    /** HiGHS gets the ends only if so much work is left. */
    ends: { share: 0.25, leastIterations: 100_000 },
    /** The steps on a floor whose whole front may be proven. No one model gets more than `modelShare`. */
    small: {
      fitting: { share: 0.1, iterationsPerRetailer: 100 },
      exactFittingShare: 0.2,
      search: { share: 0.1, iterationsPerRetailer: 150 },
      proof: { share: 0.7, modelShare: 1 / 3 },
    },
  },

  /** How `mip` divides its time. */
  mip: {
    fitting: { share: 0.5, iterationsPerRetailer: 1000 },
    exactFittingShare: 0.5,
    endsShare: 0.4,
    /** The most that one model gets. It grows with each pass that fails. */
    modelShare: { first: 1 / 8, growth: 2 },
  },

  exact: {
    /** For two of the ends. The distance gets the rest. */
    endShare: { satisfaction: 1 / 4, room: 1 / 4 },
    /** A model's root counts as the square of its runs over this. */
    runsSquaredPerIteration: 10,
  },

  /** The last front takes a while to write out and check. */
  reports: { msBetween: 1500, msForTheLast: 100 },

  /** A first layout is built for each of these satisfactions, while there is time. */
  firstScores: [90, 70, 80, 50, 100, 30],

  /** Finding room for everyone. */
  fitting: {
    /** Just enough to let a pallet of excess arise now and then. It is drawn within the factor `heatSpread`. */
    heat: 0.008,
    heatSpread: 2,
    /** Each failure adds `first` again. */
    drawsPerRetailer: { first: 1000, most: 20_000 },
  },

  pareto: {
    /** In one annealing, where the budget allows. */
    drawsPerRetailer: 2500,
    /** A warm start keeps which clusters hold the busy retailers; a hot one does not. */
    heat: { cool: 0.02, warm: 0.08, hot: 0.25 },
    /** Each try at a goal is `growth` times hotter, and then drawn up to `spread` times that. */
    retry: { growth: 2, spread: 4 },
    /** A sweep's steps crowd towards the top by the power `bend`, and the first gets more time than the others. */
    sweep: { steps: 6, bend: 1.5, firstWeight: 1.5 },
    /** A short budget is cut into at least `fewest` goals, and none gets more than one of `fewestLeft` parts. */
    goals: { fewest: 24, fewestLeft: 2 },
    /** The least tried of so many goals is taken. */
    goalsCompared: 3,
    /** The search gives up after so many goals, and `factor` times as many as led to its last find. */
    patience: { goals: 150, factor: 3 },
    /** A goal lies mostly one step away, by the power `skew`, and at most one of so many `parts` of the steps. */
    jump: { skew: 3, parts: 5, roomFactor: 4 },
    /** In satisfaction, drawn evenly. */
    directions: [0, 1, 1, -1],
  },

  annealing: {
    phases: {
      shortening,
      fitting,
      /** Prices that swing widely crack floors of a few large retailers to a location. */
      forcing: { ...fitting, rise: 1.1, fall: 0.9 },
      /** Towards the end no price falls any more, and while the goal is not met all rise. */
      holding: { ...shortening, fall: 1 },
      repairing: { ...shortening, batch: 1, fall: 1.01, fromOverfullRate: 0.6, toRoomRate: 0.3 },
    },
    /** The heat falls by this factor, but not below `cold`. */
    cooling: { factor: 25, cold: 0.006 },
    /** While the goal is not met, it rises again with each batch. */
    reheating: { rise: 1.02, most: 0.05 },
    /** In the cooling's length: from when the goal comes first, and how long the search may go on for it. */
    late: 0.8,
    overtime: 1.3,
    /** Draws that are one of a budget's iterations, and the fewest between two changes of the prices. */
    drawsPerIteration: 100,
    leastBatch: 100,
    /** Of equally short layouts, the tighter one and that with fewer moves are a little better. */
    tieBreak: 0.002,
    /** A change that costs so many temperatures is refused without a draw. */
    hopeless: 12,
    /** Low prices suit some floors and high ones others, so the least is a pallet's typical metres times a drawn power. */
    leastPrice: { base: 2.5, lowestPower: -0.5, powerSpan: 1.5 },
    /** As multiples of the least. */
    price: { first: 1.5, most: 1e4 },
    /** A move costs at least this part of a retailer's typical metres. */
    leastMovePrice: 1 / 4,
    /** Of starting from a retailer that is left out, and from beside spare room in place of an overfull location. */
    leftOutRate: 0.15,
    besideRoomRate: 0.3,
  },

  neighbourhood: {
    /** Where each kind's share of the draws ends. The rest slide. `leaveOut` relocates where all must stay. */
    upTo: { leaveOut: 0.05, relocate: 0.2, exchange: 0.78, swap: 0.96 },
    /** Of aiming close to where the retailer stands. */
    nearRate: 0.15,
    /** Retailers in one change. */
    mostMovers: 48,
    exchange: {
      /** Of taking a neighbour along, and of displacing several. */
      companionRate: 0.3,
      severalRate: 0.4,
      /** Of relocating one that makes way for a retailer without a place. */
      relocateForUnplacedRate: 0.5,
      /** Of leaving a displaced one out, and of relocating it though it could take the vacated run. */
      leaveOutRate: 0.1,
      relocateRate: 0.15,
    },
    /** Runs that are tried for a displaced retailer, and the chance of accepting one that is not in use. */
    relocation: { tries: 4, emptyRate: 0.5 },
    /** A stretch is a cluster, up to `longest`; or else the retailer's run, alone or with up to `mostAdded` locations. */
    swap: { clusterRate: 0.35, longest: 8, runAloneRate: 0.7, mostAdded: 3, mirrorRate: 0.5 },
    /** Fewer than so many locations slide along with the retailer's run. */
    slideReach: 8,
  },

  /** What `mogwo` and `nsga2` share. */
  keys: {
    /** The paper's tuned values. */
    population: 50,
    iterations: 150,
    /** The paper's run is repeated until so many in a row find nothing new. */
    mostIdleRounds: 5,
    /** Of the key for packing, beside a location's own key. */
    packingWeight: 1 / 2,
    /** In the keys of a first candidate. */
    leastNoise: 0.02,
    /** Where no first candidate places everyone: the share of a timed run, or the work of a repeatable one. */
    fitting: { share: 0.5, iterationsPerRetailer: 1000 },
  },

  /** The paper's size of the archive, and the other values as Mirjalili and others have them. */
  mogwo: {
    archive: 150,
    /** The coefficient a falls from this to 0. */
    firstA: 2,
    /** Cells along each objective, and the margin around the front. */
    grid: { divisions: 10, inflation: 0.1 },
    /** How strongly leaders come from empty cells, and removals from crowded ones. */
    pressure: { leader: 4, removal: 2 },
  },

  nsga2: {
    /** Of crossing at all, and of each row coming from the second parent. */
    crossoverRate: 0.9,
    rowRate: 0.5,
    /** Of raising a key, to at most `step` above the row's top, and not lowering the top; and of mutating once more. */
    mutation: { raiseRate: 0.5, step: 0.1, againRate: 0.5 },
    /** Of drawing the key for packing anew. */
    packingRate: 0.1,
  },
};
