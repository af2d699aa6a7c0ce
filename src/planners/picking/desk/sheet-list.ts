/** A plan's printable documents: a pick list for each tour, and a manifest for each trip. */
import { nameOf } from '../../../core/collections.ts';
import type { SheetEntry } from '../../../core/desk.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { type TourView, type TripView, viewPlan } from '../view.ts';

export const pickListId = ({ batch, warehouse }: TourView): string => `tour ${batch.id} ${warehouse.id}`;
export const manifestId = ({ shuttle, turn }: TripView): string => `trip ${shuttle.id} ${turn}`;

export function sheetsOf(problem: PickingProblem, plan: PickingPlan): SheetEntry[] {
  const { tours, trips } = viewPlan(problem, plan);
  const pickLists = tours.map((tour): SheetEntry => ({
    id: pickListId(tour),
    group: 'picking.sheet.pickLists',
    name: { key: 'picking.tourNamed', params: { batch: tour.batch.id, warehouse: nameOf(tour.warehouse) } },
  }));
  const manifests = trips.map((trip): SheetEntry => ({
    id: manifestId(trip),
    group: 'picking.sheet.manifests',
    name: { key: 'picking.tripNamed', params: { shuttle: trip.shuttle.id, turn: trip.turn } },
  }));
  return [...pickLists, ...manifests];
}
