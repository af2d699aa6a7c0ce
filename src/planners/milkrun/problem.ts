import { byId, lookUp, range } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { Roads, type VehicleType as AnyVehicleType } from '../../core/legs.ts';
import { driversTable, type FleetTruck, fleetTrucksTable, isAvailable } from '../../core/tables/crew.ts';
import { type Row, rowsOf, type Tables, withDefaults } from '../../core/tables/declare.ts';
import { readSettings } from '../../core/tables/settings.ts';
import { placesTable } from '../../core/tables/site.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { weekdayOf } from '../../core/weekdays.ts';
import type { MilkrunProblem, Order, VehicleType } from './model.ts';
import { mayCarry } from './rules/access.ts';
import { mostPallets } from './rules/stacking.ts';
import {
  goodsConflictsTable,
  milkrunSettings,
  openingHoursTable,
  ordersTable,
  palletTypesTable,
  trafficTable,
} from './tables.ts';

export function buildProblem(tables: Tables): MilkrunProblem {
  if (!tables.orders) refuse('fault.missingTable', { table: ordersTable.name });
  const settings = readSettings(tables, milkrunSettings);
  const places = byId(rowsOf(tables, placesTable));
  const palletTypes = byId(rowsOf(tables, palletTypesTable));
  const types = rowsOf(tables, vehicleTypesTable).filter(hasDeck);
  if (types.length === 0) refuse('milkrun.fault.noTrucks');

  const products = productsByPart(tables.products);
  const wholeOrders = rowsOf(tables, ordersTable).map(({ supplier, destination, pallet_type, ...row }) => ({
    ...row,
    supplier: lookUp(places, supplier),
    destination: lookUp(places, destination),
    pallet: lookUp(palletTypes, pallet_type),
    product: products.get(row.part) ?? null,
  }));
  const day = wholeOrders[0]?.day ?? null;
  const fleetTrucks = rowsOf(tables, fleetTrucksTable);
  const away = fleetTrucks.filter((truck) => !isAvailable(truck, day));
  const vehicleTypes = types.map((type) => lessThose(away, type));

  const orders = new Map<string, Order>();
  for (const order of wholeOrders
    .flatMap(withEmpties)
    .flatMap((whole) => (settings.split_oversize ? split(whole, vehicleTypes) : [whole]))) {
    const twin = orders.get(order.id);
    if (twin)
      refuse(`milkrun.fault.${(order.partOf ?? twin.partOf) ? 'part' : 'empties'}NameTaken`, { order: order.id });
    orders.set(order.id, order);
  }

  const problem = {
    orders,
    vehicleTypes: byId(vehicleTypes),
    places,
    drivers: byId(rowsOf(tables, driversTable)),
    fleetTrucks: byId(fleetTrucks),
    day,
    weekday: day === null ? null : weekdayOf(day),
    roads: new Roads(tables),
    openingHours: rowsOf(tables, openingHoursTable),
    traffic: rowsOf(tables, trafficTable),
    goodsConflicts: rowsOf(tables, goodsConflictsTable),
    booked: [],
    settings,
  };
  requireLegs(problem);
  return problem;
}

function lessThose(away: FleetTruck[], type: VehicleType): VehicleType {
  return { ...type, count: Math.max(0, type.count - away.filter((truck) => truck.vehicle_type === type.id).length) };
}

function hasDeck(type: AnyVehicleType): type is VehicleType {
  return type.length_m !== null && type.width_m !== null && type.height_m !== null && type.payload_kg !== null;
}

/** A part is the product of that id, else of that name. */
export function productsByPart(products: Row[] = []): Map<unknown, string> {
  const named = (column: string): [unknown, string][] =>
    products.flatMap((row) => (row[column] ? [[row[column], String(row.id)]] : []));
  return new Map([...named('name'), ...named('id')]);
}

/** The order, and the one that takes its pallets back. Empties bring none of their own. */
function withEmpties(order: Order): Order[] {
  const { id, pallet, pallets, day } = order;
  if (!pallet.returns || order.empties) return [order];
  const empties = {
    ...withDefaults(ordersTable.columns, { id: `${id}/E`, pallets, pallet_kg: pallet.empty_kg, empties: true, day }),
    supplier: order.destination,
    destination: order.supplier,
    pallet: { ...pallet, height_m: pallet.empty_height_m ?? pallet.height_m },
    product: null,
    emptiesOf: id,
  };
  return [order, empties];
}

/** The fewest parts that some truck can take, as even as can be and the larger first. */
function split(order: Order, types: VehicleType[]): Order[] {
  const available = types.filter((type) => type.count > 0 && mayCarry(type, order));
  const most = Math.max(0, ...available.map((type) => mostPallets(order.pallet, order.pallet_kg, type)));
  if (most === 0 || order.pallets <= most) return [order];
  const parts = Math.ceil(order.pallets / most);
  return range(parts).map((part) => {
    const pallets = Math.floor(order.pallets / parts) + (part < order.pallets % parts ? 1 : 0);
    const skip_cost = order.skip_cost === null ? null : (order.skip_cost * pallets) / order.pallets;
    return { ...order, id: `${order.id}/${part + 1}`, partOf: order.id, pallets, skip_cost };
  });
}

/** Finds, before any search starts, the legs that a route might drive and that nothing measures. */
function requireLegs({ orders, vehicleTypes, places, roads }: MilkrunProblem): void {
  const suppliers = new Set([...orders.values()].map((order) => order.supplier));
  const destinations = new Set([...orders.values()].map((order) => order.destination));
  const stops = [...new Set([...suppliers, ...destinations])];
  const areMapped = stops.every(({ lat }) => lat !== null) || stops.every(({ x_km }) => x_km !== null);
  roads.requireLegs((require) => {
    for (const type of vehicleTypes.values()) {
      if (!areMapped) for (const from of stops) for (const to of stops) require(type, from, to);
      if (type.start !== null) for (const to of suppliers) require(type, lookUp(places, type.start), to);
      if (type.end !== null) for (const from of destinations) require(type, from, lookUp(places, type.end));
    }
  });
}
