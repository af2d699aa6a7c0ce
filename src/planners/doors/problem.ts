import { byId, lookUp } from '../../core/collections.ts';
import { type Fault, InputError, refuse } from '../../core/fault.ts';
import { type Row, rowsOf, type Tables } from '../../core/tables/declare.ts';
import { productsTable } from '../../core/tables/products.ts';
import { readSettings } from '../../core/tables/settings.ts';
import type { Message } from '../../core/text/message.ts';
import { type Consignment, type DockTruck, type DoorsProblem, type Product, Tally } from './model.ts';
import { plannedValue, type Uncertain } from './rules/uncertain.ts';
import { dockLoadsTable, dockTrucksTable, doorsSettings, doorsTable, doorTimesTable } from './tables.ts';

/** About a year. Beyond it, a time is a slip of the hand, and sums of such times lose the precision that rules need. */
const LONGEST_MINUTES = 500_000;

export function buildProblem(tables: Tables): DoorsProblem {
  for (const { name } of [dockTrucksTable, dockLoadsTable, doorsTable])
    if (!tables[name]) refuse('fault.missingTable', { table: name });
  const settings = readSettings(tables, doorsSettings);
  const faults: Fault[] = [];

  function uncertain(place: string, row: Row, column: string): Uncertain {
    const [low, likely, high] = ['_low', '', '_high'].map((end) => Number(row[column + end] ?? row[column]));
    if (low > likely || likely > high)
      faults.push({ message: { key: 'doors.fault.spread', params: { place, column } } });
    if (high > LONGEST_MINUTES) faults.push({ message: tooLong(`${place}, ${column}`) });
    return { low, likely, high, planned: plannedValue({ low, likely, high }, settings.alpha) };
  }

  const products = byId(
    rowsOf(tables, productsTable).map((row, index): Product => {
      const place = `${productsTable.name} ${row.id}`;
      const handling = { in: uncertain(place, row, 'unload_min'), out: uncertain(place, row, 'load_min') };
      const isGiven = (column: string): boolean => (tables.products?.[index][column] ?? null) !== null;
      return { id: row.id, name: row.name, handling, isTimed: { in: isGiven('unload_min'), out: isGiven('load_min') } };
    }),
  );
  const trucks = byId(
    rowsOf(tables, dockTrucksTable).map((row): DockTruck => {
      const { id, direction, due, carrier } = row;
      const arrival = uncertain(`${dockTrucksTable.name} ${id}`, row, 'arrival');
      return { id, direction, due, carrier, arrival, loads: new Map() };
    }),
  );
  const changeover = uncertain('settings', settings, 'changeover_min');
  const bindings = readLoads(tables, trucks, products, faults);
  if (faults.length > 0) throw new InputError(faults);

  const doors = byId(rowsOf(tables, doorsTable));
  if (doors.size === 0) refuse('doors.fault.noDoors');
  const doorTimes = readDoorTimes(tables);
  const travel = travelOf(doorTimes, settings.forklift_m_min);
  return { doors, trucks, products, bindings, changeover, doorTimes, travel, settings };
}

const tooLong = (place: string): Message => ({ key: 'doors.fault.tooLong', params: { place, limit: LONGEST_MINUTES } });

/** Fills in the trucks' loads, and returns the lines that are bound to an outbound truck. */
function readLoads(
  tables: Tables,
  trucks: Map<string, DockTruck>,
  products: Map<string, Product>,
  faults: Fault[],
): Consignment[] {
  const add = ({ loads }: DockTruck, product: Product, pallets: number): unknown =>
    loads.set(product, (loads.get(product) ?? 0) + pallets);
  const bound = new Tally();
  for (const { truck: id, product, pallets, to_truck: to } of rowsOf(tables, dockLoadsTable)) {
    if (pallets === 0) continue;
    const truck = lookUp(trucks, id);
    add(truck, lookUp(products, product), pallets);
    if (to === null) continue;
    const params = { truck: id, product, to };
    if (truck.direction === 'out') faults.push({ message: { key: 'doors.fault.boundOutbound', params } });
    else if (lookUp(trucks, to).direction === 'in')
      faults.push({ message: { key: 'doors.fault.boundToInbound', params } });
    else bound.add(pallets, id, to, product);
  }
  const bindings = bound.entries().map(([[from, to, product], pallets]) => ({
    from: lookUp(trucks, from),
    to: lookUp(trucks, to),
    product: lookUp(products, product),
    pallets,
  }));
  // An outbound truck with no line of its own for a product takes all of it that is bound to it.
  for (const { to, product, pallets } of bindings.filter((line) => !line.to.loads.has(line.product)))
    add(to, product, pallets);
  return bindings;
}

function readDoorTimes(tables: Tables): DoorsProblem['doorTimes'] {
  const given = new Map<string, Map<string, number>>();
  for (const { from, to, minutes } of rowsOf(tables, doorTimesTable))
    given.set(from, (given.get(from) ?? new Map<string, number>()).set(to, minutes));
  return given;
}

function travelOf(given: DoorsProblem['doorTimes'], speed: number): DoorsProblem['travel'] {
  return (from, to) => {
    if (from === to) return 0;
    const minutes = given.get(from.id)?.get(to.id) ?? given.get(to.id)?.get(from.id);
    if (minutes !== undefined) return minutes;
    if (from.x_m === null || from.y_m === null || to.x_m === null || to.y_m === null) return null;
    return (Math.abs(from.x_m - to.x_m) + Math.abs(from.y_m - to.y_m)) / speed;
  };
}

/** Refuses a day that would run for longer than times can be told apart in. */
export function checkDuration({ doors, trucks, travel }: DoorsProblem): void {
  const faults: Fault[] = [];
  for (const { id, direction, loads } of trucks.values()) {
    const isTooLong = [...loads].some(
      ([{ handling }, pallets]) => pallets * handling[direction].high > LONGEST_MINUTES,
    );
    if (isTooLong) faults.push({ message: tooLong(`${dockLoadsTable.name} ${id}`) });
  }
  for (const from of doors.values()) {
    const far = [...doors.values()].find((to) => (travel(from, to) ?? 0) > LONGEST_MINUTES);
    if (far) faults.push({ message: tooLong(`${doorsTable.name} ${from.id}, ${far.id}`) });
  }
  if (faults.length > 0) throw new InputError(faults);
}
