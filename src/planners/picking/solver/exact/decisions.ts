/**
 * The yes/no half of the whole model. Some plan of least delivery time has every picker take the batches in the order in
 * which they are delivered, so one row of places holds them all. A batch takes a place for each time that its delivery
 * counts, which makes the objective the plain sum of the places' times. Where batches count once, spare places come first.
 */
import { range } from '../../../../core/collections.ts';
import { MipBuilder, ones, type Term } from '../../../../toolkit/highs.ts';
import { tourMinutes } from '../../model.ts';
import { possibleBatches } from '../../rules/candidates.ts';
import type { IndexedPlan } from '../indexed-plan.ts';
import type { Instance } from '../instance.ts';
import { Batches } from '../search/batches.ts';

export interface Candidate {
  items: number[];
  places: number;
  /** By warehouse. `standing` is the minutes beside the walk. */
  tours: ({ metres: number; standing: number; shortest: number; longest: number } | null)[];
}

export function candidatesOf(instance: Instance): Candidate[] {
  const { problem, crews, pickers } = instance;
  const batches = new Batches(instance);
  return possibleBatches(problem).map((items) => {
    batches.load([items]);
    const tours = crews.map((crew, warehouse) => {
      const [metres, lines] = [batches.metres[warehouse], batches.lines[warehouse]];
      const minutes = crew.map((picker) => tourMinutes(problem.settings, pickers[picker], metres, lines));
      const standing = tourMinutes(problem.settings, pickers[crew[0]], 0, lines);
      return lines > 0 ? { metres, standing, shortest: Math.min(...minutes), longest: Math.max(...minutes) } : null;
    });
    return { items, places: instance.weightOf(items[0], items.length), tours };
  });
}

export const times = (factor: number, terms: readonly Term[]): Term[] =>
  terms.map(([variable, coefficient]) => [variable, factor * coefficient]);

export class Decisions {
  readonly builder = new MipBuilder();
  readonly instance: Instance;
  readonly candidates: Candidate[];
  readonly places: number[];
  /** By place: the batches that may begin there. */
  readonly begins: { candidate: Candidate; variable: number }[][];
  /** By place: whether a batch begins there, and the least that the one that is there takes to pick. */
  readonly isBegun: number[];
  readonly leastMinutes: number[];
  /** By picker, then place: whether they walk its tour, and the minutes that they spend on it. */
  readonly walks: number[][] = [];
  readonly minutes: Term[][][] = [];
  /** By shuttle, then place: whether the place is aboard, and whether a trip begins with it. */
  readonly isAboard: number[][] = [];
  readonly opensTrip: number[][] = [];
  readonly costs: Term[] = [];

  constructor(instance: Instance, candidates: Candidate[]) {
    const { builder } = this;
    const count = instance.items.length;
    this.instance = instance;
    this.candidates = candidates;
    this.places = range(count);
    this.begins = this.places.map((place) =>
      candidates.flatMap((candidate) =>
        place + candidate.places <= count ? { candidate, variable: builder.binary() } : [],
      ),
    );
    this.isBegun = this.places.map((place) => this.equalTo(this.ofBatchAt(place, () => 1)));
    const covering = (place: number, valueOf: (candidate: Candidate) => number): Term[] =>
      range(place + 1).flatMap((first) =>
        this.ofBatchAt(first, (each) => (first + each.places > place ? valueOf(each) : 0)),
      );
    this.leastMinutes = this.places.map((place) =>
      this.equalTo(covering(place, ({ tours }) => Math.max(...tours.map((tour) => tour?.shortest ?? 0)))),
    );
    const isUsed = this.places.map((place) =>
      this.equalTo(
        covering(place, () => 1),
        1,
      ),
    );
    for (const place of this.places.slice(1))
      builder.atMost(
        [
          [isUsed[place - 1], 1],
          [isUsed[place], -1],
        ],
        0,
      );
    for (const item of range(count))
      builder.equal(
        this.places.flatMap((place) => this.ofBatchAt(place, ({ items }) => Number(items.includes(item)))),
        1,
      );
    instance.crews.forEach((crew, warehouse) => this.addCrew(crew, warehouse));
    if (instance.shuttles.length > 0) this.addShuttles(isUsed);
  }

  private ofBatchAt(place: number, valueOf: (candidate: Candidate) => number): Term[] {
    return this.begins[place].map(({ candidate, variable }) => [variable, valueOf(candidate)]);
  }

  /** A name for a long sum, which keeps the rows that use it short. */
  equalTo(terms: readonly Term[], upper = Infinity): number {
    const variable = this.builder.continuous(0, 0, upper);
    this.builder.equal([...terms, [variable, -1]], 0);
    return variable;
  }

  private addCrew(crew: number[], warehouse: number): void {
    const { builder, places } = this;
    const { pickers } = this.instance;
    for (const picker of crew) [this.walks[picker], this.minutes[picker]] = [places.map(() => builder.binary()), []];
    for (const place of places) {
      const walkers = crew.map((picker) => this.walks[picker][place]);
      builder.equal([...ones(walkers), ...this.ofBatchAt(place, ({ tours }) => (tours[warehouse] ? -1 : 0))], 0);
      // The tour's metres and minutes go whole to the one who walks it.
      const [metres, standing] = (['metres', 'standing'] as const).map((measure) => {
        const values = this.candidates.flatMap(({ tours }) => tours[warehouse]?.[measure] ?? []);
        const shares = walkers.map((walks) => {
          const share = builder.continuous(0, 0, Infinity);
          builder.atMost(
            [
              [share, 1],
              [walks, -Math.max(...values)],
            ],
            0,
          );
          builder.atLeast(
            [
              [share, 1],
              [walks, -Math.min(...values)],
            ],
            0,
          );
          return share;
        });
        builder.equal(
          [...ones(shares), ...this.ofBatchAt(place, ({ tours }) => -(tours[warehouse]?.[measure] ?? 0))],
          0,
        );
        return shares;
      });
      crew.forEach((picker, at) => {
        this.minutes[picker][place] = [
          [standing[at], 1],
          [metres[at], 1 / pickers[picker].speed_m_min],
        ];
        this.costs.push([metres[at], pickers[picker].cost_per_m]);
      });
    }
    this.takeInTurn(
      crew.map((picker) => [`${pickers[picker].speed_m_min} ${pickers[picker].cost_per_m}`, this.walks[picker]]),
    );
  }

  private addShuttles(isUsed: number[]): void {
    const { builder, places } = this;
    const { shuttles } = this.instance;
    const carried = shuttles.map(({ batches: seats, fixed_cost, batch_cost }, shuttle) => {
      const [aboard, opens] = [places.map(() => builder.binary()), places.map(() => builder.binary())];
      const carries = places.map(() => builder.continuous(0, 0, 1));
      const runs = builder.binary();
      [this.isAboard[shuttle], this.opensTrip[shuttle]] = [aboard, opens];
      this.costs.push([runs, fixed_cost], ...times(batch_cost, ones(carries)));
      for (const place of places) {
        for (const [less, more] of [
          [opens[place], carries[place]],
          [carries[place], aboard[place]],
          [aboard[place], runs],
        ])
          builder.atMost(
            [
              [less, 1],
              [more, -1],
            ],
            0,
          );
        builder.atMost(
          [[aboard[place], 1], ...times(-1, ones([opens[place], ...aboard.slice(Math.max(0, place - 1), place)]))],
          0,
        );
        // Any stretch of places has seats on the trip that it begins on, and on each that begins within it.
        for (const first of range(Math.max(0, place + 1 - seats))) {
          const trips = ones([aboard[first], ...opens.slice(first + 1, place + 1)]);
          builder.atMost([...ones(carries.slice(first, place + 1)), ...times(-seats, trips)], 0);
        }
      }
      return carries;
    });
    for (const place of places) {
      builder.equal([...ones(carried.map((carries) => carries[place])), [this.isBegun[place], -1]], 0);
      builder.equal([...ones(this.isAboard.map((aboard) => aboard[place])), [isUsed[place], -1]], 0);
    }
    this.takeInTurn(
      shuttles.map((each, at) => [`${each.batches} ${each.fixed_cost} ${each.batch_cost}`, this.opensTrip[at]]),
    );
  }

  /** Of two that are alike, the one listed first begins first. */
  private takeInTurn(workers: [traits: string, starts: number[]][]): void {
    workers.forEach(([traits, starts], at) => {
      const twin = workers.slice(0, at).findLast(([other]) => other === traits);
      if (!twin) return;
      for (const place of this.places)
        this.builder.atMost([[starts[place], 1], ...times(-1, ones(twin[1].slice(0, place)))], 0);
    });
  }

  /** Its figures are left to whoever times it. */
  indexedPlanOf(values: Float64Array): IndexedPlan {
    const isSet = (variable: number): boolean => values[variable] > 0.5;
    const chosen = this.places.flatMap((place) =>
      this.begins[place].flatMap(({ candidate, variable }) =>
        isSet(variable) ? { place, items: candidate.items } : [],
      ),
    );
    const runs = this.isAboard.map((aboard, shuttle) => {
      const trips: number[][] = [];
      chosen.forEach(({ place }, batch) => {
        if (isSet(this.opensTrip[shuttle][place])) trips.push([]);
        if (isSet(aboard[place])) trips[trips.length - 1].push(batch);
      });
      return trips;
    });
    const queues = this.walks.map((walks) => [...chosen.keys()].filter((batch) => isSet(walks[chosen[batch].place])));
    return { deliveryTime: NaN, cost: NaN, batches: chosen.map(({ items }) => items), queues, runs };
  }
}
