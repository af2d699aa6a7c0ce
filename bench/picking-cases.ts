/** Seeded days of picking, for the benchmark and the tests. */
import { range } from '../src/core/collections.ts';
import type { Row, Tables } from '../src/core/tables/declare.ts';
import { Random } from '../src/toolkit/random.ts';

export interface WaveShape {
  orders: number;
  /** One entry for each warehouse. */
  pickers: number[];
  shuttles: number;
  settings?: Record<string, string | number>;
}

/** The warehouses have one block, two, and so on. Pickers and shuttles all differ. */
export function seededWave(seed: number, { orders, pickers, shuttles, settings }: WaveShape): Tables {
  const random = new Random(seed);
  const warehouses = pickers.map((_, house) => ({
    id: `H${house + 1}`,
    aisles: 4,
    aisle_pitch_m: 5,
    aisle_length_m: 36,
    blocks: house + 1,
    depot_x_m: 5 * random.below(3),
    depot_offset_m: 2,
  }));
  const locations = warehouses.flatMap(({ id }) =>
    range(8).map((bin) => ({
      id: `${id}-${bin}`,
      warehouse: id,
      aisle: 1 + random.below(4),
      position_m: 1 + random.below(35),
    })),
  );
  const all = { batch_orders: 3, pick_min: 0.5, tour_setup_min: 2, truck_load_min: 3, round_trip_min: 10, ...settings };
  return {
    warehouses,
    storage_locations: locations,
    pick_lines: range(orders).flatMap((order) =>
      random
        .shuffle([...locations])
        .slice(0, 1 + random.below(4))
        .map(({ id }): Row => ({ order: `C${order + 1}`, location: id, quantity: 1 + random.below(4) })),
    ),
    pickers: warehouses.flatMap(({ id }, house) =>
      range(pickers[house]).map((rank) => ({
        id: `${id}-P${rank + 1}`,
        warehouse: id,
        speed_m_min: 40 + 15 * rank,
        cost_per_m: 1 + rank / 4,
      })),
    ),
    shuttles: range(shuttles).map((rank) => ({
      id: `T${rank + 1}`,
      batches: 2 - (rank % 2),
      fixed_cost: 60 - 25 * (rank % 2),
      batch_cost: 5 + 3 * rank,
    })),
    settings: Object.entries(all).map(([key, value]) => ({ key, value: String(value) })),
  };
}
