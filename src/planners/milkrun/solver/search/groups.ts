/** Orders that ride together are put on a trip all at once, or not at all. */
import { groupBy, range, sum } from '../../../../core/collections.ts';
import type { Random } from '../../../../toolkit/random.ts';
import { type Company, NONE } from '../../rules/company.ts';
import type { Instance } from '../../rules/instance.ts';
import { InsertionFinder } from './insertion.ts';
import { SearchTour } from './search-tour.ts';
import type { Solution } from './solution.ts';

export class GroupInsertion {
  private readonly instance: Instance;
  private readonly company: Company;
  private readonly random: Random;
  private readonly finder: InsertionFinder;
  private readonly members: Map<number, number[]>;
  private trial: SearchTour;
  private best: SearchTour;

  constructor(instance: Instance, company: Company, random: Random) {
    this.instance = instance;
    this.company = company;
    this.random = random;
    this.finder = new InsertionFinder(instance, random);
    this.members = groupBy(range(instance.orders.length), (order) => company.groupOf[order]);
    this.trial = new SearchTour(instance);
    this.best = new SearchTour(instance);
  }

  /** Where that adds least, and with `mindsCouriers` less than those would cost. */
  insert(solution: Solution, member: number, mayOpenTour: boolean, mindsCouriers: boolean): void {
    const group = this.company.groupOf[member];
    const orders = this.random.shuffle(this.members.get(group) ?? []);
    if (orders.length < this.company.groupSizes[group]) return;
    let limit = mindsCouriers ? sum(orders, (order) => this.instance.skipCost[order]) : Infinity;
    let chosen = -1;
    const empty = mayOpenTour ? solution.emptySlot() : -1;
    solution.tours.forEach((tour, slot) => {
      if (tour.orderCount === 0 && slot !== empty) return;
      this.instance.types.forEach((type, typeIndex) => {
        if (!(tour.orderCount > 0 && typeIndex === tour.typeIndex) && !solution.hasSpare(typeIndex)) return;
        // The cheapest trip for the first order may have no room for the others.
        for (const opensTrip of tour.orderCount > 0 && type.maxTrips > 1 ? [false, true] : [false]) {
          if (!this.tryOn(tour, typeIndex, group, orders, opensTrip, tour.cost + limit)) continue;
          [this.best, this.trial] = [this.trial, this.best];
          [limit, chosen] = [this.best.cost - tour.cost, slot];
        }
      });
    });
    if (chosen >= 0) this.best = solution.replace(chosen, this.best, this.best.orderCount - orders.length);
  }

  /** Whether `trial` has them all, for less than `mostCost`. */
  private tryOn(
    tour: SearchTour,
    typeIndex: number,
    group: number,
    orders: number[],
    opensTrip: boolean,
    mostCost: number,
  ): boolean {
    const { finder, trial } = this;
    for (const [index, order] of orders.entries()) {
      const before = index === 0 ? tour : trial;
      before.growing = group;
      finder.reset(mostCost - before.cost);
      if (index === 0 && opensTrip) finder.considerNewTrips(before, order, typeIndex);
      else finder.consider(before, order, typeIndex);
      if (finder.best && index === 0) trial.copyFrom(tour);
      tour.growing = NONE;
      if (!finder.best) return false;
      trial.insert(order, finder.best);
      trial.refresh();
    }
    return trial.cost < mostCost;
  }
}
