/** The layout as a mixed-integer model, with a yes/no variable for each run. */
import { range } from '../../../../core/collections.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { type Highs, MipBuilder, type MipOutcome, NO_HEURISTICS, type Term } from '../../../../toolkit/highs.ts';
import type { Point } from '../archive.ts';
import { NOWHERE } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';

export interface Subproblem {
  /** What to minimise: the walk, the room in use, the pallets left out, or nothing at all. */
  objective: 'distance' | 'usedRoom' | 'missing' | 'any';
  leastScore: number;
  mostRoom: number;
  /** Only a layout with a lower objective is of interest. */
  below?: number;
}

type Answer = Omit<MipOutcome, 'values'>;

interface Choice {
  retailer: number;
  first: number;
  last: number;
  variable: number;
}

/** With a good layout in hand, HiGHS's own ways of finding one only take time. */
const PROVING = {
  ...NO_HEURISTICS,
  mip_heuristic_effort: 0,
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
};

/** Every layout that HiGHS finds is offered to the archive. Only the objective `missing` changes who is placed. */
export function solveModel(highs: Highs, run: Run, subproblem: Subproblem, budget: Budget): Answer {
  const { instance } = run;
  const { objective, leastScore, mostRoom, below } = subproblem;
  const { locations, demand, room } = instance;
  const mip = new MipBuilder();
  const retailers = objective === 'missing' ? range(instance.retailers) : run.archive.placedRetailers();

  const choices: Choice[] = [];
  for (const retailer of retailers) {
    const own = instance.firstsOf(retailer, leastScore).map((first) => {
      const at = retailer * locations + first;
      const variable = mip.binary(objective === 'distance' ? instance.shipping[at] : 0);
      return { retailer, first, last: instance.last[at], variable };
    });
    const terms = own.map(({ variable }): Term => [variable, 1]);
    if (objective === 'missing' && instance.fixed[retailer] < 0) terms.push([mip.binary(demand[retailer]), 1]);
    if (terms.length === 0) return { bound: Infinity, isProven: true };
    mip.equal(terms, 1);
    choices.push(...own);
  }
  if (instance.mostMoves < Infinity)
    mip.atMost(
      choices.map(({ retailer, first, variable }) => [variable, instance.movesTo(retailer, first)]),
      instance.mostMoves,
    );

  const pallets = addPallets(mip, run, retailers, choices);
  const countsRoom = objective === 'usedRoom' || mostRoom < Infinity;
  const inUse = range(locations).map((location) =>
    countsRoom ? mip.binary(objective === 'usedRoom' ? room[location] : 0) : mip.continuous(0, 1, 1),
  );
  inUse.forEach((variable, location) => {
    mip.atMost([...pallets[location].flatMap(({ terms }) => terms), [variable, -room[location]]], 0);
    if (countsRoom) for (const { presence } of pallets[location]) mip.atMost([...presence, [variable, -1]], 0);
  });
  if (countsRoom) {
    const least = instance.leastRoom(instance.totalDemand - run.archive.missing);
    mip.between(
      least - 1e-6,
      inUse.map((variable, location) => [variable, room[location]]),
      mostRoom + 1e-6,
    );
  }
  if (objective === 'distance') addVisits(mip, run, choices, pallets);

  const firstsIn = (values: Float64Array): Point['firsts'] => {
    const firsts = range(instance.retailers).fill(NOWHERE);
    for (const { retailer, first, variable } of choices) if (values[variable] > 0.5) firsts[retailer] = first;
    return firsts;
  };
  const onSolution = (values: Float64Array): void => {
    run.offer(firstsIn(values));
    run.reportIfDue();
  };
  const settings = below === undefined ? {} : { ...PROVING, objective_bound: below };
  const { values, bound, isProven } = mip.solve(highs, budget, { onSolution }, settings);
  // Counting nodes alone would miss the root, where most of the time goes.
  budget.spend(choices.length ** 2 / PARAMETERS.exact.runsSquaredPerIteration);
  if (values) run.offer(firstsIn(values));
  return { bound, isProven };
}

/** What one retailer may have in one location. */
interface Share {
  retailer: number;
  /** They add up to 1 if it stands there, and to its pallets there. */
  presence: Term[];
  terms: Term[];
}

/** By location. A run of one location holds the whole demand; longer ones divide it freely. */
function addPallets(mip: MipBuilder, { instance }: Run, retailers: number[], choices: Choice[]): Share[][] {
  const { demand, room } = instance;
  const shares = range(instance.locations).map((): Share[] => []);
  for (const retailer of retailers) {
    const here = new Map<number, Share>();
    const add = (location: number, variable: number, terms: Term[]): void => {
      const share = here.get(location) ?? { retailer, presence: [], terms: [] };
      share.presence.push([variable, 1]);
      share.terms.push(...terms);
      here.set(location, share);
    };
    for (const { first, last, variable } of choices.filter((choice) => choice.retailer === retailer)) {
      if (first === last) {
        add(first, variable, [[variable, demand[retailer]]]);
        continue;
      }
      const beyondFirstPallet = range(last - first + 1).map((offset): Term => {
        const more = mip.continuous(0, 0, room[first + offset] - 1);
        mip.atMost(
          [
            [more, 1],
            [variable, 1 - room[first + offset]],
          ],
          0,
        );
        add(first + offset, variable, [
          [variable, 1],
          [more, 1],
        ]);
        return [more, 1];
      });
      mip.equal([...beyondFirstPallet, [variable, last - first + 1 - demand[retailer]]], 0);
    }
    for (const [location, share] of here) shares[location].push(share);
  }
  return shares;
}

/**
 * A cluster's most picks as a staircase, with a variable for "at least so many" at each value that picks have. The
 * retailers from a step up must fit the room that the step opens, which makes the bound far stronger than a plain maximum.
 */
function addVisits(mip: MipBuilder, { instance }: Run, choices: Choice[], shares: Share[][]): void {
  const { picks, room } = instance;
  instance.clusterLocations.forEach((members, cluster) => {
    const reaching = choices.filter(({ first, last }) => members.some((at) => at >= first && at <= last));
    const steps = [...new Set(reaching.map(({ retailer }) => picks[retailer]))].sort((one, other) => one - other);
    let lower: number | undefined;
    steps.forEach((step, index) => {
      const metres = (step - (steps[index - 1] ?? 0)) * instance.visitMetres[cluster];
      const reached = mip.binary(metres);
      if (lower !== undefined)
        mip.atMost(
          [
            [reached, 1],
            [lower, -1],
          ],
          0,
        );
      lower = reached;
      const atStep = reaching.filter(({ retailer }) => picks[retailer] === step);
      for (const retailer of new Set(atStep.map((choice) => choice.retailer))) {
        const own = atStep.filter((choice) => choice.retailer === retailer);
        mip.atMost([...own.map(({ variable }): Term => [variable, 1]), [reached, -1]], 0);
      }
      for (const location of members) {
        const terms = shares[location].flatMap((share) => (picks[share.retailer] >= step ? share.terms : []));
        mip.atMost([...terms, [reached, -room[location]]], 0);
      }
    });
  });
}
