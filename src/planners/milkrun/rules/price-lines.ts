/** An evaluated tour's cost, worked out line by line. */
import { range, sum } from '../../../core/collections.ts';
import type { Order } from '../model.ts';
import { overtimeOf, stopCharge, tripCost } from './cost.ts';
import type { Evaluation } from './evaluate.ts';
import type { Tour } from './tour.ts';
import type { CompiledType } from './vehicle-type.ts';

/**
 * `amount` is `quantity` × `rate` where a line has them: stops or hours at their price, or for `metal` the lines that
 * the factor is on × what it adds. The amounts add up to the truck's cost.
 */
export interface PriceLine {
  kind: 'legs' | 'dearest' | 'perTrip' | 'metal' | 'stops' | 'fixed' | 'hours' | 'overtime' | 'minCharge';
  /** From 1; null for the truck's day. */
  trip: number | null;
  amount: number;
  quantity?: number;
  /** For `minCharge`, the charge that the amount makes up. */
  rate?: number;
  /** For `dearest`: the order whose lane sets the price. */
  order?: Order;
}

const stopsOf = ({ firstStop }: Tour, trip: number): number => firstStop[trip + 1] - firstStop[trip];

/** Lines of no amount are left out, but for a trip's first. */
export function priceLines(tour: Tour, type: CompiledType, { tripLegs, chosen, bill }: Evaluation): PriceLine[] {
  const times = (kind: PriceLine['kind'], trip: number | null, quantity: number, rate: number): PriceLine => ({
    kind,
    trip,
    amount: quantity * rate,
    quantity,
    rate,
  });
  const ofTrips = range(tour.tripCount).flatMap((index): PriceLine[] => {
    const [trip, legs, stops] = [index + 1, tripLegs[index], stopsOf(tour, index)];
    const setsPrice = (at: number): boolean => tour.trip[at] === index && type.lanePrice?.[tour.orders[at]] === legs;
    const at = range(tour.orderCount).find(setsPrice);
    return [
      at === undefined
        ? { kind: 'legs', trip, amount: legs }
        : { kind: 'dearest', trip, amount: legs, order: tour.instance.orders[tour.orders[at]] },
      { kind: 'perTrip', trip, amount: type.costPerTrip },
      times('metal', trip, legs + type.costPerTrip, tour.tripFactor[index] - 1),
      { ...times('stops', trip, stops - type.freeStops, type.costPerStop), amount: stopCharge(type, stops) },
    ];
  });
  const minutes = chosen.finish - chosen.setOff;
  const lines: PriceLine[] = [
    ...ofTrips,
    { kind: 'fixed', trip: null, amount: type.costPerTruck },
    times('metal', null, type.costPerTruck, tour.costFactor - 1),
    times('hours', null, minutes / 60, type.row.cost_per_hour),
    times('overtime', null, overtimeOf(type, minutes) / 60, type.row.overtime_per_hour),
    { kind: 'minCharge', trip: null, amount: Math.max(0, type.minCharge - bill), rate: type.minCharge },
  ];
  return lines.filter(({ kind, amount }) => amount !== 0 || kind === 'legs' || kind === 'dearest');
}

/** By trip. The first has the truck's costs for the day. */
export function tripCosts(tour: Tour, type: CompiledType, { tripLegs, cost }: Evaluation): number[] {
  const later = range(tour.tripCount)
    .slice(1)
    .map((trip) => tripCost(type, tripLegs[trip], tour.tripFactor[trip], stopsOf(tour, trip)));
  return [cost - sum(later, Number), ...later];
}
