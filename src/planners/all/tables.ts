import { driversTable, fleetTrucksTable } from '../../core/tables/crew.ts';
import type { Column, Table } from '../../core/tables/declare.ts';
import { displaySettings } from '../../core/tables/display-settings.ts';
import { productsTable } from '../../core/tables/products.ts';
import { commonSettings } from '../../core/tables/sheet-settings.ts';
import { distancesTable, placesTable, settingsTable, tariffsTable } from '../../core/tables/site.ts';
import { vehicleTypesTable } from '../../core/tables/vehicle-types.ts';
import { daySettings } from '../day/settings.ts';
import { dockLoadsTable, dockTrucksTable, doorsSettings, doorsTable, doorTimesTable } from '../doors/tables.ts';
import {
  currentLayoutTable,
  floorClustersTable,
  floorLocationsTable,
  floorPointsTable,
  floorSettings,
  preferencesTable,
  retailersTable,
} from '../floor/tables.ts';
import {
  goodsConflictsTable,
  milkrunSettings,
  openingHoursTable,
  ordersTable,
  palletTypesTable,
  trafficTable,
} from '../milkrun/tables.ts';
import { crossdocksTable, demandTable, fleetTable, networkSettings, supplyTable } from '../network/tables.ts';
import {
  pickDistancesTable,
  pickersTable,
  pickingSettings,
  pickLinesTable,
  shuttlesTable,
  storageLocationsTable,
  warehousesTable,
} from '../picking/tables.ts';

/** Those that belong to no one planner. */
export const commonTables: readonly Table[] = [
  settingsTable,
  placesTable,
  distancesTable,
  productsTable,
  vehicleTypesTable,
  tariffsTable,
  fleetTrucksTable,
  driversTable,
  palletTypesTable,
  openingHoursTable,
  trafficTable,
  goodsConflictsTable,
];

/** Every table, each after those that its foreign keys name. */
export const allTables: readonly Table[] = [
  ...commonTables,
  // Each planner's own.
  ordersTable,
  warehousesTable,
  storageLocationsTable,
  pickDistancesTable,
  pickersTable,
  shuttlesTable,
  pickLinesTable,
  doorsTable,
  doorTimesTable,
  dockTrucksTable,
  dockLoadsTable,
  floorClustersTable,
  floorLocationsTable,
  floorPointsTable,
  retailersTable,
  preferencesTable,
  currentLayoutTable,
  demandTable,
  crossdocksTable,
  supplyTable,
  fleetTable,
];

/** What a file most likely holds. */
export const commonestTable: Table = ordersTable;

export const allSettings: Readonly<Record<string, Column>> = {
  ...commonSettings,
  ...displaySettings,
  ...daySettings,
  ...milkrunSettings,
  ...pickingSettings,
  ...doorsSettings,
  ...floorSettings,
  ...networkSettings,
};

export function tableNamed(name: string): Table {
  const table = allTables.find((candidate) => candidate.name === name);
  if (!table) throw new Error(`No table is named ${name}`);
  return table;
}

export function settingNamed(key: string): Column | undefined {
  return Object.hasOwn(allSettings, key) ? allSettings[key] : undefined;
}
