import type { Cargo, RouteView, TruckView } from '../../../planners/milkrun/view.ts';

/** What is picked in one view and lit up in all. */
export interface Selection {
  /** A truck's number; null for all of them. */
  truck: number | null;
  /** One of its trips, from 1. Without it, the truck's whole day. */
  trip?: number;
  /** The index of one of that trip's stops. */
  stop?: number;
  order?: string;
  /** The order, or else the trip, was moved by keyboard, so the focus follows it. */
  takesFocus?: boolean;
  /** It was picked among the timeline's docks, which stay in view. */
  isAtDock?: boolean;
}

export interface SelectionProps {
  selection: Selection;
  onSelect: (selection: Selection) => void;
}

export const hasTrips = (truck: TruckView): boolean => truck.trips.length > 1;

export const tripOf = ({ number, trip }: RouteView): Selection => ({ truck: number, trip });

export const isPicked = (route: RouteView, { truck, trip }: Selection): boolean =>
  route.number === truck && route.trip === trip;

export interface Picked {
  selection: Selection;
  truck?: TruckView;
  route?: RouteView;
  item?: Cargo;
}

/** What is left of a choice after edits, which may have taken its truck, trip or stop away, or moved its order. */
export function resolve(trucks: TruckView[], chosen: Selection, needs: 'truck' | 'trip' | null): Picked {
  const truck = trucks.find(({ number }) => number === chosen.truck) ?? (needs ? trucks.at(0) : undefined);
  if (!truck) return { selection: { truck: null } };
  const isChosen = ({ order }: Cargo): boolean => order.id === chosen.order;
  const route =
    truck.trips.find(({ cargo }) => cargo.some(isChosen)) ??
    truck.trips.find(({ trip }) => trip === chosen.trip) ??
    (needs === 'trip' || !hasTrips(truck) ? truck.trips[0] : undefined);
  const item = route?.cargo.find(isChosen);
  const stop = route && isPicked(route, chosen) && route.stops[chosen.stop ?? -1] ? chosen.stop : undefined;
  return { truck, route, item, selection: { ...chosen, truck: truck.number, trip: route?.trip, stop } };
}
