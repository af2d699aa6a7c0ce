/** A plan's printable documents: a pick list for each tour, and a manifest for each trip. */
import { nameOf } from '../../collections.ts';
import type { SheetEntry } from '../../desk.ts';
import type { PickingProblem } from '../model.ts';
import type { PickingPlan } from '../plan.ts';
import { type TourView, type TripView, viewPlan } from '../view.ts';

export const pickListId = ({ batch, warehouse }: TourView): string => `tour ${batch.id} ${warehouse.id}`;
export const manifestId = ({ shuttle, turn }: TripView): string => `trip ${shuttle.id} ${turn}`;

/** A pick list's time is only a guide, so one that merely starts later is not printed again. */
export function sheetsOf(problem: PickingProblem, plan: PickingPlan): (SheetEntry & { content: string })[] {
  const { tours, trips } = viewPlan(problem, plan);
  const pickLists = tours.map((tour) => ({
    id: pickListId(tour),
    group: 'picking.sheet.pickLists' as const,
    name: { key: 'picking.tourNamed' as const, params: { batch: tour.batch.id, warehouse: nameOf(tour.warehouse) } },
    content: JSON.stringify([
      nameOf(tour.picker),
      tour.batch.marks.orders,
      tour.batch.marks.rush,
      tour.batch.warnings,
      tour.stops.map(({ location, lines }) => [
        location.id,
        lines.map((line) => [line.order, line.sku, line.quantity]),
      ]),
    ]),
  }));
  const manifests = trips.map((trip) => ({
    id: manifestId(trip),
    group: 'picking.sheet.manifests' as const,
    name: { key: 'picking.tripNamed' as const, params: { shuttle: trip.shuttle.id, turn: trip.turn } },
    content: JSON.stringify([
      Math.round(trip.start + problem.settings.wave_start),
      trip.batches.map(({ marks, units, tours: own }) => [marks.id, marks.orders, units, own.map(pickListId)]),
    ]),
  }));
  return [...pickLists, ...manifests];
}
