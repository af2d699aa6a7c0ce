/**
 * Every number that tunes the doors' searches. None of them bears on what is valid or proven.
 * A `share` is of the budget that is left. A `rate` is a chance. A `stay` is the mean time for which a truck keeps a door.
 */
export const PARAMETERS = {
  /** How `auto` divides its time into rounds, each of which anneals every number of doors. */
  rounds: {
    /** The first rounds, and how many mixes of doors each tries. */
    opening: [
      { share: 0.07, starts: 4 },
      { share: 0.2, starts: 2 },
    ],
    /** The moves from one start. They grow from round to round, up to the full length. */
    moves: { firstPerTruck: 500, growth: 8, fullPerTruckSquared: 500 },
    /** Later, one round in so many goes on from the best schedule, and the others start afresh. */
    cycle: 3,
    /** The search ends after so many rounds of full length in which nothing got better. */
    patience: 12,
    /** A number of doors gets time by its relative gap, held between these limits and raised to `power`. */
    weight: { leastGap: 0.0001, leastGapIfLate: 0.015, mostGap: 0.03, power: 0.5 },
    /** Of the time of one number of doors, where its makespan may fall too. */
    latenessShare: 0.3,
  },

  construction: {
    /** Outbound trucks that are compared for a free door. */
    mostCompared: 30,
    /** Mixes of modes that get a first schedule, for each number of doors. */
    mostMixes: 5,
    /** Doors from which a tight set of doors is grown. */
    seeds: 8,
    /** Of a fresh start on doors that lie together, and not on any. */
    nearestDoorsRate: 0.5,
  },

  /** The first temperature, in stays. */
  temperature: {
    /** For each stay between the makespan and its bound, within limits. */
    perGap: 0.3,
    least: 0.04,
    most: 0.6,
    /** A fresh start draws its part of `most` from this range. */
    fresh: { least: 0.15, spread: 0.85 },
    lateness: 0.3,
    /** The first over the last. */
    cooling: 30,
  },

  annealing: {
    /** An iteration, as `--iterations` counts them. */
    movesPerIteration: 20,
    /** Between two looks at the clock. */
    iterationsBetweenLooks: 10,
    /** Of moving a whole queue to another door, and of a move within one queue. The rest are trades. */
    relocateRate: 0.02,
    reorderRate: { makespan: 0.08, lateness: 0.3 },
    /** Of starting a move at the door that ends last. */
    lastDoorRate: 0.2,
    /** Of working a move through although its rough cost rules it out, since it may help another door. */
    unfilteredRate: 0.01,
    /** From how far into a run pins are tried, at what rate, and what each costs, in temperatures. */
    pins: { sparing: { from: 0.3, rate: 0.06, cost: 2 }, eager: { from: 0, rate: 0.3, cost: 0.4 } },
    /** Of a fresh start being eager with pins. */
    eagerRate: 0.6,
  },

  /** What annealing charges a door, by how far it ends after a target. */
  cost: {
    /** The target lies so many stays before the best makespan. */
    staysBelowBest: 0.05,
    /** For each minute, before the target too, but for no more than `mostStaysEarly`. */
    slope: 0.3,
    mostStaysEarly: 4,
    /** For the square of the minutes after it, over a stay. */
    square: 4,
    /** Against lateness, a later end weighs little at first, so that trucks can change doors, and at last so much that it goes. */
    overrun: { firstWeight: 20, growth: 50 },
    /** While the makespan is the goal, lateness counts just enough, in temperatures a stay, to keep the order sensible. */
    latenessWeight: 3,
    /** Of a minute that a locked truck leaves later. */
    slipWeight: 20,
  },

  /** Two doors trade runs of trucks. */
  trade: {
    /** One draw decides what goes: the first kind whose number it is below, or else runs. */
    kindBelow: { tails: 0.12, oneForNone: 0.27, oneForOne: 0.75 },
    longestRun: 3,
    /** Of trading with a place at about the same time of day, and not with any. */
    sameTimeRate: 0.7,
    /** That time is drawn from a window around the truck's end, measured in its own stays. */
    window: { width: 2, afterEnd: 0.5 },
    /** Of putting two swapped trucks where their times of day are. */
    settleRate: 0.5,
  },

  /** A move within one queue. */
  reorder: {
    /** Of going to any place, and not to the next. */
    anyPlaceRate: 0.5,
    /** Of shifting the trucks between, and not swapping two. */
    shiftRate: 0.7,
  },

  /** A change of who takes which pallets. */
  repin: {
    /** Of loosening a pin, and then of dropping it whole and not by one pallet. */
    loosenRate: 0.4,
    dropRate: 0.6,
    /** Fewer trucks than this are asked whom they waited for. */
    tries: 8,
    /** One draw decides how many pallets are pinned: the first kind whose number it is below, or else any. */
    kindBelow: { oneMore: 0.35, all: 0.55 },
  },

  proof: {
    /** Beyond this, HiGHS neither proves nor improves anything in seconds. */
    mostTrucks: 9,
    /** It settles so small a day at once, and is asked after the opening; otherwise after `patience` fruitless rounds. */
    mostTrucksAtOnce: 6,
    patience: 3,
    /** A proof is not worth a longer wait. */
    seconds: 3,
    iterations: 20_000,
    /** Over all numbers of doors, so that what the easy ones leave of their time goes to the hard ones. */
    turns: 2,
  },

  revise: {
    /** "Plan the rest again" also shows what one or two more crews would bring. */
    doorCounts: 3,
  },

  /** A large front takes a while to lay out and check, and that must stay a small part of the time. */
  reports: {
    /** So many schedules are in the first front, even if the time has run out. */
    firstPoints: 5,
    /** The search goes on for so many times as long as a report took. */
    searchRatio: 25,
    /** The last front is checked here, sent, checked again and written. Time is kept for so many reports, up to `mostShare`. */
    reserve: { reports: 3, mostShare: 0.5 },
  },
};
