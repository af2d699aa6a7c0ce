/** The rules of a truck's whole day, sprinkled over the tables of a random site. Its times lie between 0:00 and 10:00. */
import { range } from '../../src/core/collections.ts';

const WEEKDAYS = ['mon-fri', 'sat-wed', 'tue|thu|sat', 'thu-sun'];
const ZONES = ['north', 'south'];
const FEATURES = ['lift', 'chilled'];
const CLASSES = ['food', 'acid', 'paint'];

/** Each changes the tables in place. `set(rows, chance, cells)` gives some of the rows new cells. */
const GROUPS = {
  trips({ vehicle_types }, { set, between }) {
    set(vehicle_types, 0.85, () => ({ max_trips: between(2, 3), reload_min: between(0, 3) * 10 }));
    set(vehicle_types, 0.5, () => ({ count: 1 }));
  },

  limits({ vehicle_types }, { set, between }) {
    set(vehicle_types, 0.3, () => ({ max_km: between(80, 300) }));
    set(vehicle_types, 0.3, () => ({ max_driving_min: between(80, 300) }));
    set(vehicle_types, 0.3, () => ({ max_shift_min: between(150, 450) }));
    set(vehicle_types, 0.3, () => ({ break_after_min: between(40, 120), break_min: 30 }));
    set(vehicle_types, 0.5, () => ({ break_after_work_min: between(30, 150), break_min: between(2, 6) * 5 }));
    set(vehicle_types, 0.5, ({ break_min }) => ({ rest_while_waiting: break_min !== undefined }));
  },

  access(tables, { set, pick }) {
    const { vehicle_types, places, orders } = tables;
    tables.products = [{ id: 'milk' }, { id: 'nuts', name: 'Hazelnuts' }];
    set(vehicle_types, 0.9, () => ({ features: pick([...FEATURES, FEATURES.join('|'), FEATURES.join('|')]) }));
    set(vehicle_types, 0.2, () => ({ products: pick(['milk', 'nuts']) }));
    set(places, 0.08, () => ({ needs: pick(FEATURES) }));
    set(places, 0.08, () => ({ vehicle_types: pick(vehicle_types).id }));
    set(orders, 0.15, () => ({ needs: pick(FEATURES) }));
    set(orders, 0.4, () => ({ part: pick(['milk', 'Hazelnuts', 'bolts']) }));
  },

  goods(tables, { set, pick, chance }) {
    tables.goods_conflicts = [{ goods_class: 'food', other: 'acid' }];
    if (chance(0.5)) tables.goods_conflicts.push({ goods_class: 'paint', other: 'food' });
    set(tables.orders, 0.6, () => ({ goods_class: pick(CLASSES) }));
    set(tables.orders, 0.1, () => ({ direct: true }));
    set(tables.orders, 0.25, () => ({ together: 'kit' }));
  },

  hours(tables, { set, pick, chance, between }) {
    const { places, vehicle_types, orders } = tables;
    const rowsFor = (place, cells) => {
      const [opens, lunch] = [between(0, 100), between(120, 250)];
      const rows = [
        { opens, closes: lunch },
        { opens: lunch + between(20, 90), closes: chance(0.2) ? 1440 : between(400, 700) },
      ];
      return rows.map((row) => ({ place, ...row, ...cells, weekdays: chance(0.25) ? pick(WEEKDAYS) : null }));
    };
    tables.opening_hours = [
      ...places.filter(() => chance(0.35)).flatMap(({ id }) => rowsFor(id, {})),
      ...places.filter(() => chance(0.1)).flatMap(({ id }) => rowsFor(id, { vehicle_type: pick(vehicle_types).id })),
      ...ZONES.filter(() => chance(0.25)).flatMap((zone) => rowsFor(zone, { vehicle_type: 'big' })),
    ];
    if (chance(0.3)) set(orders, 0.7, () => ({ due: 1440 + between(60, 400) }));
  },

  traffic(tables, { pick, chance, between }) {
    tables.traffic = range(between(0, 3)).map(() => {
      const starts = between(0, 300);
      return {
        ...(chance(0.15) ? { starts: 1380, ends: 1440 + starts } : { starts, ends: starts + between(20, 150) }),
        factor: pick([1.25, 1.5, 2]),
        zone: chance(0.4) ? pick(ZONES) : null,
        weekdays: chance(0.3) ? pick(WEEKDAYS) : null,
      };
    });
  },

  docks({ places }, { set, pick }) {
    set(places, 0.5, () => ({ docks: pick([1, 1, 2]), stop_min: pick([0, 15, 30, 45]) }));
  },

  /** One order may get a companion, which takes the place of the last order: the day keeps its size. */
  empties({ pallet_types, orders }, { set, pick, chance, between }) {
    const [, cage] = pallet_types;
    pallet_types.push(
      { ...cage, id: 'crate', material: pick(['plastic', 'other']) },
      { ...cage, id: 'rack', max_stack: 4, returns: true, empty_kg: between(0, 60), empty_height_m: pick([0.4, null]) },
    );
    set(orders, 0.15, () => ({ pallet_type: 'crate' }));
    set(orders.slice(1), 0.15, ({ supplier, destination }) => ({
      empties: true,
      supplier: destination,
      destination: supplier,
    }));
    if (orders.length > 1 && chance(0.5)) {
      orders[0].pallet_type = 'rack';
      orders.pop();
    }
  },

  prices({ vehicle_types }, { set, between }) {
    set(vehicle_types, 0.3, () => ({ pricing: 'dearest' }));
    set(vehicle_types, 0.4, () => ({ cost_per_trip: between(1, 80) }));
    set(vehicle_types, 0.3, () => ({ cost_per_stop: between(1, 40), free_stops: between(0, 3) }));
    set(vehicle_types, 0.4, () => ({ cost_per_hour: between(10, 90) }));
    set(vehicle_types, 0.3, () => ({ overtime_after_min: between(60, 240), overtime_per_hour: between(10, 90) }));
    set(vehicle_types, 0.3, () => ({ min_charge: between(200, 900) }));
  },

  priorities({ orders }, { set, between }) {
    set(orders, 0.5, () => ({ priority: between(-1, 2) }));
    set(orders, 0.25, () => ({ skip_cost: between(0, 500) }));
  },
};

export const ALL_RULES = Object.keys(GROUPS);

export function addRules(tables, groups, random) {
  const dice = {
    pick: (items) => random.pick(items),
    chance: (chance) => random.chance(chance),
    between: (low, high) => low + random.below(high - low + 1),
    set(rows, chance, cells) {
      for (const row of rows) if (random.chance(chance)) Object.assign(row, cells(row));
    },
  };
  const day = `2027-03-${dice.between(22, 28)}`;
  for (const order of tables.orders) order.day = day;
  for (const group of groups) GROUPS[group](tables, dice);
}
