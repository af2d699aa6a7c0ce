/** Picking by trying everything, straight from the tables and with no code of the product. */

const permutations = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

const partitions = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : partitions(rest).flatMap((parts) => [
        [[first], ...parts],
        ...parts.map((part, at) => parts.with(at, [first, ...part])),
      ]);

/** Every way to put the items in `count` queues. */
const queueings = (items, count) =>
  items.reduce(
    (ways, item) =>
      ways.flatMap((queues) =>
        queues.flatMap((queue, which) =>
          [...queue.keys(), queue.length].map((at) => queues.with(which, queue.toSpliced(at, 0, item))),
        ),
      ),
    [Array.from({ length: count }, () => [])],
  );

const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

export function walk(warehouse, stops, distances = []) {
  const { aisle_pitch_m, aisle_length_m, blocks = 1, depot_x_m = 0, depot_offset_m = 0 } = warehouse;
  const depot = { id: 'depot', aisle: 0, x_m: depot_x_m, position_m: 0 };
  const xOf = (stop) => stop.x_m ?? (stop.aisle - 1) * aisle_pitch_m;
  const given = (from, to) => distances.find((row) => row.from === from.id && row.to === to.id)?.metres;
  const leg = (from, to) => {
    const crossings = Array.from({ length: blocks + 1 }, (_, k) => (k * aisle_length_m) / blocks);
    const round = crossings.map(
      (y) => Math.abs(from.position_m - y) + Math.abs(xOf(from) - xOf(to)) + Math.abs(to.position_m - y),
    );
    return (
      given(from, to) ??
      given(to, from) ??
      (from.aisle === to.aisle ? Math.abs(from.position_m - to.position_m) : Math.min(...round))
    );
  };
  return (
    2 * depot_offset_m + total([...stops.keys(), stops.length], (at) => leg(stops[at - 1] ?? depot, stops[at] ?? depot))
  );
}

export const shortestWalk = (warehouse, stops, distances) =>
  permutations(stops).reduce((least, order) => Math.min(least, walk(warehouse, order, distances)), Infinity);

const unbeaten = (points) =>
  points.reduce((kept, point) => {
    const beats = (one, other) => one.every((value, at) => value <= other[at] + 1e-9);
    return kept.some((other) => beats(other, point)) ? kept : [...kept.filter((other) => !beats(point, other)), point];
  }, []);

/** Pairs of delivery time and cost, fastest first. */
export function bruteForceFront(tables) {
  const settings = Object.fromEntries(tables.settings.map(({ key, value }) => [key, Number(value) || value]));
  const { batch_orders, batch_units = Infinity, pick_min, tour_setup_min, truck_load_min, round_trip_min } = settings;
  const locationOf = (line) => tables.storage_locations.find(({ id }) => id === line.location);
  const points = partitions([...new Set(tables.pick_lines.map(({ order }) => order))]).flatMap((batches) => {
    const all = [...batches.keys()];
    // Each is the cost so far, and when each batch is picked.
    let picked = batches.every((batch) => batch.length <= batch_orders) ? [[0, ...all.map(() => 0)]] : [];
    for (const warehouse of tables.warehouses) {
      const lines = batches.map((orders) =>
        tables.pick_lines.filter((line) => orders.includes(line.order) && locationOf(line).warehouse === warehouse.id),
      );
      if (picked.length === 0 || lines.some((own) => total(own, (line) => line.quantity) > batch_units)) return [];
      const metres = lines.map((own) =>
        shortestWalk(warehouse, [...new Set(own.map(locationOf))], tables.pick_distances),
      );
      const crew = tables.pickers.filter((picker) => picker.warehouse === warehouse.id);
      const ways = queueings(
        all.filter((batch) => lines[batch].length > 0),
        crew.length,
      );
      picked = unbeaten(
        picked.flatMap((before) =>
          ways.map((queues) => {
            const after = [...before];
            queues.forEach((queue, picker) => {
              let clock = 0;
              for (const batch of queue) {
                clock += tour_setup_min + metres[batch] / crew[picker].speed_m_min + lines[batch].length * pick_min;
                after[1 + batch] = Math.max(after[1 + batch], clock);
                after[0] += metres[batch] * crew[picker].cost_per_m;
              }
            });
            return after;
          }),
        ),
      );
    }
    const weight = (batch) => (settings.delivery_sum === 'batches' ? 1 : batches[batch].length);
    if (tables.shuttles.length === 0)
      return picked.map(([cost, ...ready]) => [total(all, (batch) => ready[batch] * weight(batch)), cost]);
    const fleets = partitions(all)
      .flatMap((trips) => queueings(trips, tables.shuttles.length))
      .filter((runs) => runs.every((run, at) => run.every((trip) => trip.length <= tables.shuttles[at].batches)));
    return picked.flatMap(([walking, ...ready]) =>
      fleets.map((runs) => {
        let [time, cost] = [0, walking];
        runs.forEach((run, at) => {
          let back = 0;
          for (const trip of run) {
            const start = Math.max(back, ...trip.map((batch) => ready[batch]));
            time += (start + truck_load_min + round_trip_min / 2) * total(trip, weight);
            cost += trip.length * tables.shuttles[at].batch_cost + (back === 0 ? tables.shuttles[at].fixed_cost : 0);
            back = start + truck_load_min + round_trip_min;
          }
        });
        return [time, cost];
      }),
    );
  });
  return unbeaten(points)
    .sort((one, other) => one[0] - other[0])
    .map((point) => point.map((value) => +value.toFixed(4)));
}

/** The point of the greatest augmented max-min value. */
export function recommendedOf(front, weight = 0.5) {
  const [fastest, cheapest] = [front[0], front.at(-1)];
  const valueOf = ([time, cost]) => {
    const [fast, cheap] = [
      (cheapest[0] - time) / (cheapest[0] - fastest[0]),
      (fastest[1] - cost) / (fastest[1] - cheapest[1]),
    ];
    return (
      Math.min(1 - weight * (1 - fast), 1 - (1 - weight) * (1 - cheap)) + 0.001 * (weight * fast + (1 - weight) * cheap)
    );
  };
  return front.reduce((best, point) => (valueOf(point) > valueOf(best) ? point : best));
}
