import { byId, groupBy, lookUp, sum } from '../../core/collections.ts';
import { refuse } from '../../core/fault.ts';
import { Roads } from '../../core/legs.ts';
import { itemsOf } from '../../core/tables/cells.ts';
import { EVERY_ITEM, rowsOf, type Tables } from '../../core/tables/declare.ts';
import { productsTable } from '../../core/tables/products.ts';
import { readSettings } from '../../core/tables/settings.ts';
import { placesTable } from '../../core/tables/site.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { candidatesOf, type Line, type NetworkProblem, placesOf, type Site, type Vehicle } from './model.ts';
import { checkSize } from './rules/limits.ts';
import { crossdocksTable, demandTable, fleetTable, networkSettings, supplyTable } from './tables.ts';

export function buildProblem(tables: Tables): NetworkProblem {
  for (const { name } of [demandTable, crossdocksTable])
    if (!tables[name]) refuse('fault.missingTable', { table: name });
  const places = byId(rowsOf(tables, placesTable));
  const products = byId(rowsOf(tables, productsTable));
  const vehicles = vehiclesOf(tables, [...products.keys()]);
  if (vehicles.length === 0) refuse('network.fault.noVehicles');

  const linesOf = (rows: { place: string; product: string; quantity: number }[]): Line[] =>
    [...groupBy(rows, (row) => row.place)].flatMap(([place, ofPlace]) =>
      [...groupBy(ofPlace, (row) => row.product)]
        .map(([product, same]) => ({
          place: lookUp(places, place),
          product: lookUp(products, product),
          quantity: sum(same, (row) => row.quantity),
        }))
        .filter((line) => line.quantity > 0),
    );
  const demand = linesOf(rowsOf(tables, demandTable).map((row) => ({ ...row, place: row.customer })));
  const offers = rowsOf(tables, supplyTable).map((row) => ({ ...row, place: row.supplier }));
  const wanted = new Set(demand.map((line) => line.product));

  const problem: NetworkProblem = {
    sites: sitesOf(tables, places, vehicles),
    vehicles: byId(vehicles),
    products,
    places,
    demand,
    supply: offers.length > 0 ? linesOf(offers).filter((line) => wanted.has(line.product)) : null,
    roads: new Roads(tables),
    settings: readSettings(tables, networkSettings),
  };
  const forced = candidatesOf(problem).filter((site) => site.status === 'open').length;
  const limit = problem.settings.max_crossdocks;
  if (forced > limit) refuse('network.fault.tooManyForced', { count: forced, limit });
  checkSize(problem);
  requireLegs(problem);
  return problem;
}

function vehiclesOf(tables: Tables, allProducts: string[]): Vehicle[] {
  return rowsOf(tables, vehicleTypesTable).flatMap(({ volume, ...type }) => {
    const ids = type.products === EVERY_ITEM ? allProducts : itemsOf(vehicleTypesTable.columns.products, type.products);
    return volume === null ? [] : { ...type, volume, carries: new Set(ids) };
  });
}

function sitesOf(tables: Tables, places: NetworkProblem['places'], vehicles: Vehicle[]): Map<string, Site> {
  const rows = rowsOf(tables, crossdocksTable);
  if (rows.length === 0) refuse('network.fault.noSites');
  const fleets = groupBy(rowsOf(tables, fleetTable), (row) => row.crossdock);
  const countAt = (place: string, { id }: Vehicle): number =>
    fleets.size === 0 ? Infinity : (fleets.get(place)?.find((row) => row.vehicle_type === id)?.count ?? 0);
  return new Map(
    rows.map(({ place, open_cost: openCost, capacity, status }) => {
      const fleet = new Map(vehicles.map((vehicle) => [vehicle.id, countAt(place, vehicle)]));
      return [place, { place: lookUp(places, place), openCost, capacity, status, fleet }];
    }),
  );
}

/** No route joins two sites, or a supplier and a customer. */
function requireLegs(problem: NetworkProblem): void {
  const sites = candidatesOf(problem).map((site) => site.place);
  const all = [...problem.vehicles.values()];
  const plain = all.find((vehicle) => !problem.roads.hasTariffs(vehicle));
  problem.roads.requireLegs((require) => {
    // A leg that a vehicle without tariffs can drive, any can.
    for (const vehicle of plain ? [plain] : all) {
      for (const stops of [placesOf(problem.demand), placesOf(problem.supply)]) {
        for (const stop of stops) {
          for (const other of stops) require(vehicle, stop, other);
          for (const site of sites) {
            require(vehicle, site, stop);
            require(vehicle, stop, site);
          }
        }
      }
    }
  });
}
