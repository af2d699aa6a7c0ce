/** The front of a tiny floor by trying everything, straight from the rules and with no code of the product. */

const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

function runsFor(locations, demand) {
  const runs = [];
  for (const first of locations)
    for (let run = [first]; run.at(-1);) {
      const holds = (some) => total(some, (each) => each.capacity) >= demand;
      if (holds(run) && !holds(run.slice(1)) && !holds(run.slice(0, -1))) runs.push(run);
      run = [
        ...run,
        locations.find(({ lane, position }) => lane === first.lane && position === run.at(-1).position + 1),
      ];
    }
  return runs;
}

/** Every way to give each location of the run at least one whole pallet. */
function* divisions(demand, length) {
  if (length === 1) return yield [demand];
  for (let first = 1; first <= demand - length + 1; first++)
    for (const rest of divisions(demand - first, length - 1)) yield [first, ...rest];
}

function fits([head, ...rest], free) {
  if (!head) return true;
  return [...divisions(head.retailer.demand_pallets, head.run.length)].some((pallets) => {
    const left = new Map(
      head.run.map((location, at) => [location, (free.get(location) ?? location.capacity) - pallets[at]]),
    );
    return [...left.values()].every((room) => room >= 0) && fits(rest, new Map([...free, ...left]));
  });
}

/** The fewest pallets that must stay off the floor, and for a floor that holds all, its front by rising distance. */
export function bruteForce(tables) {
  const setting = (name, otherwise) => Number(tables.settings?.find(({ key }) => key === name)?.value ?? otherwise);
  const [share, mostMoves] = [setting('crate_share', 0), setting('max_moves', Infinity)];
  const score = (retailer, location) =>
    tables.preferences?.find((row) => row.retailer === retailer.id && row.location === location.id)?.score ?? 50;
  const hasMoved = ({ retailer, run }) => {
    const today = (tables.current_layout ?? []).filter((row) => row.retailer === retailer.id);
    return today.length > 0 && today.map((row) => row.location).join() !== run.map(({ id }) => id).join();
  };
  const valuesOf = (placed) => {
    const visits = total(tables.floor_clusters, ({ id, carton_m, crate_m }) => {
      const picks = placed
        .filter(({ run }) => run.some(({ cluster }) => cluster === id))
        .map((each) => each.retailer.picks);
      return Math.max(0, ...picks) * (carton_m * (1 - share) + crate_m * share);
    });
    const shipping = total(
      placed,
      ({ retailer, run }) => (retailer.shipped_pallets * total(run, (each) => each.shipping_m)) / run.length,
    );
    const room = total([...new Set(placed.flatMap(({ run }) => run))], (location) => location.capacity);
    return [
      visits + shipping,
      100 * (1 - total(placed, ({ retailer }) => retailer.demand_pallets) / room),
      Math.min(...placed.map(({ retailer, run }) => total(run, (location) => score(retailer, location)) / run.length)),
    ].map((value) => Number(value.toFixed(4)));
  };

  const points = new Map();
  let leastMissing = Infinity;
  (function place([retailer, ...rest], placed, missing) {
    if (
      (missing > 0 && missing >= leastMissing) ||
      placed.filter(hasMoved).length > mostMoves ||
      !fits(placed, new Map())
    )
      return;
    if (!retailer) {
      leastMissing = Math.min(leastMissing, missing);
      if (missing === 0) points.set(valuesOf(placed).join(), valuesOf(placed));
      return;
    }
    for (const run of runsFor(tables.floor_locations, retailer.demand_pallets))
      place(rest, [...placed, { retailer, run }], missing);
    place(rest, placed, missing + retailer.demand_pallets);
  })(tables.retailers, [], 0);

  const all = [...points.values()];
  const beats = (one, other) => one !== other && one[0] <= other[0] && one[1] <= other[1] && one[2] >= other[2];
  const front = all.filter((point) => !all.some((other) => beats(other, point)));
  return { leastMissing, front: front.sort((one, other) => one[0] - other[0] || one[1] - other[1]) };
}
