/** Turns indexed plans into those of a plan file: walking orders, names, and what was kept of an earlier plan. */
import { lookUp, range } from '../../../core/collections.ts';
import { locationsOf } from '../model.ts';
import { type Batch, batchName, highestNumber, type OutlineTour, type PickingPlan } from '../plan.ts';
import { timeOutline } from '../rules/timing.ts';
import type { IndexedPlan } from './indexed-plan.ts';
import type { Instance } from './instance.ts';
import { PARAMETERS } from './parameters.ts';

export class PlanWriter {
  private readonly instance: Instance;
  private readonly sequences = new Map<string, string[]>();
  private readonly writtenPlans = new WeakMap<IndexedPlan, PickingPlan>();
  /** The earlier plan's batches, by their orders. */
  private readonly earlierBatches: Map<string, Batch>;

  constructor(instance: Instance) {
    this.instance = instance;
    this.earlierBatches = new Map(instance.kept.earlier?.batches.map((batch) => [keyOf(batch.orders), batch]));
  }

  planOf(plan: IndexedPlan): PickingPlan {
    const written = this.writtenPlans.get(plan) ?? this.write(plan);
    this.writtenPlans.set(plan, written);
    return written;
  }

  private write(plan: IndexedPlan): PickingPlan {
    const { problem, kept, pickers, shuttles } = this.instance;
    const members = plan.batches.map((items) => items.toSorted((one, other) => one - other));
    const batches = this.nameBatches(members, plan.queues);
    const tours = plan.queues.flatMap((queue, picker) =>
      queue.map((batch): OutlineTour => ({
        batch: batches[batch].id,
        picker: pickers[picker].id,
        ...this.walk(members[batch], picker),
      })),
    );
    const trips = plan.runs.flatMap((run, shuttle) =>
      run.map((load) => ({ shuttle: shuttles[shuttle].id, batches: load.map((batch) => batches[batch].id) })),
    );
    const { compare } = new Intl.Collator('en', { numeric: true });
    return timeOutline(problem, {
      batches: [...new Set([...kept.batches, ...batches])].sort((one, other) => compare(one.id, other.id)),
      tours: [...kept.tours, ...tours],
      trips: [...kept.trips, ...trips],
      notBefore: kept.earlier?.notBefore,
      highestNumber: kept.earlier ? highestNumber(kept.earlier) : undefined,
    });
  }

  /** New batches are numbered in about the order in which they are picked. */
  private nameBatches(members: number[][], queues: number[][]): Batch[] {
    const { items, kept } = this.instance;
    const turn = members.map(() => 0);
    for (const queue of queues)
      queue.forEach((batch, place) => (turn[batch] = Math.max(turn[batch], (place + 1) / queue.length)));
    let highest = kept.earlier ? highestNumber(kept.earlier) : 0;
    const batches: Batch[] = [];
    for (const batch of range(members.length).sort((one, other) => turn[one] - turn[other])) {
      const orders = members[batch].flatMap((item) => items[item].orders.map(({ id }) => id));
      batches[batch] = this.earlierBatches.get(keyOf(orders)) ?? { id: batchName(++highest), orders };
    }
    return batches;
  }

  private walk(members: number[], picker: number): Omit<OutlineTour, 'batch' | 'picker'> {
    const { items, pickers, warehouses, routers, lines } = this.instance;
    const { warehouse } = pickers[picker];
    const { kept } = items[members[0]];
    if (kept) {
      const { locations, keepsPicker, keepsSequence } = lookUp(kept.tours, warehouse);
      return { locations, keepsPicker, keepsSequence };
    }
    const warehouseIndex = warehouses.indexOf(warehouse);
    const present = members.filter((item) => lines[item * warehouses.length + warehouseIndex] > 0);
    const key = `${warehouseIndex} ${present.join()}`;
    if (!this.sequences.has(key)) {
      if (this.sequences.size > PARAMETERS.memory.tours) this.sequences.clear();
      const needed = locationsOf(present.flatMap((item) => items[item].orders[0].lines));
      const stops = routers[warehouseIndex].route(needed.filter((location) => location.warehouse === warehouse));
      this.sequences.set(
        key,
        stops.map(({ id }) => id),
      );
    }
    return { locations: lookUp(this.sequences, key) };
  }
}

const keyOf = (orders: string[]): string => JSON.stringify(orders.toSorted());
