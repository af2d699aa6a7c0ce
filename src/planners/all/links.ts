/** Every way in which a cell names a row of another table: those that columns declare, and the loose ones. */
import { EVERY_ITEM, type Row, type Table } from '../../core/tables/declare.ts';
import { DEPOT } from '../picking/tables.ts';
import { type CellFault, ownerOf } from './integrity.ts';
import { allSettings, allTables, tableNamed } from './tables.ts';

export interface Link {
  user: Table;
  column: string;
  target: string;
  /** The column of `target` that it names. */
  field: string;
  /** The row of `settings` that it stands in. */
  setting?: string;
  /** It counts only where this other column is empty. */
  unless?: string;
  /** What follows a new value of `field`: a foreign key, our own code, or nothing, and then the user is told. */
  follower: 'key' | 'code' | 'none';
  /** What becomes of the row that names a deleted one. One that `holds` keeps it from being deleted. */
  onDelete: 'holds' | 'goes' | 'stays';
}

const declared = allTables.flatMap((user) =>
  Object.entries(user.columns).flatMap(([column, { references: target, isList, orZone, isZone, isOwned }]): Link[] => {
    if (!target || isZone) return [];
    const onDelete = isOwned || ownerOf(user)?.column === column ? 'goes' : 'holds';
    return [{ user, column, target, field: 'id', follower: isList || orZone ? 'code' : 'key', onDelete }];
  }),
);

/** Both ends are written `table.column`. */
function loose(from: string, to: string, more: Partial<Link> = {}): Link {
  const [[user, column], [target, field]] = [from.split('.'), to.split('.')];
  return { user: tableNamed(user), column, target, field, follower: 'none', onDelete: 'stays', ...more };
}

const allLinks: Link[] = [
  ...declared,
  ...Object.entries(allSettings).flatMap(([setting, { references }]) =>
    references ? loose('settings.value', `${references}.id`, { setting, follower: 'code', onDelete: 'holds' }) : [],
  ),
  ...['from', 'to'].flatMap((end) => [
    loose(`pick_distances.${end}`, 'storage_locations.id', { follower: 'code', onDelete: 'goes' }),
    loose(`tariffs.${end}`, 'places.zone'),
  ]),
  loose('opening_hours.place', 'places.zone'),
  loose('traffic.zone', 'places.zone'),
  loose('pick_lines.sku', 'storage_locations.sku', { unless: 'location' }),
  loose('fleet.crossdock', 'crossdocks.place'),
  // At the doors, a part or a batch is the product of that id or name; an order with no part goes by its pallet type.
  loose('orders.part', 'products.id', { follower: 'code' }),
  loose('orders.part', 'products.name'),
  loose('settings.value', 'products.id', { setting: 'batch_product', follower: 'code' }),
  loose('settings.value', 'products.name', { setting: 'batch_product' }),
  loose('pallet_types.id', 'products.id'),
  loose('products.id', 'pallet_types.id'),
];

export const linksTo = (table: Table): Link[] => allLinks.filter(({ target }) => target === table.name);

/** The table whose rows `looseEnds` needs, if it has anything to say. */
export const looseTarget = ({ name }: Table): string | undefined =>
  ({ tariffs: 'places', opening_hours: 'places', traffic: 'places', pick_distances: 'storage_locations' })[name];

/** Returns the warnings of a row that may be stored, but whose ends name nothing that it could apply to. */
export function looseEnds(table: Table, named: Row[]): (row: Row) => CellFault[] {
  const ends = { opening_hours: ['place'], traffic: ['zone'] }[table.name] ?? ['from', 'to'];
  const warnings = (row: Row, isKnown: (end: string) => boolean, key: CellFault['message']['key']): CellFault[] =>
    ends.flatMap((column) => {
      const value = String(row[column]);
      return !row[column] || isKnown(value) ? [] : { column, value, message: { key } };
    });
  if (table.name === 'pick_distances') {
    const warehouses = new Map(named.map(({ id, warehouse }) => [id, warehouse]));
    return (row) =>
      warnings(row, (end) => end.toLowerCase() === DEPOT || warehouses.get(end) === row.warehouse, 'fault.noLocation');
  }
  const [ids, zones] = ['id', 'zone'].map((field) => new Set(named.map((place) => place[field])));
  if (table.name === 'traffic') return (row) => warnings(row, (zone) => zones.has(zone), 'fault.namesNothing');
  if (table.name === 'opening_hours') {
    const zonesOfOthers = new Set(named.flatMap(({ id, zone }) => (id === zone ? [] : zone)));
    return (row) => [
      ...warnings(row, (name) => ids.has(name) || zones.has(name), 'fault.namesNothing'),
      ...warnings(row, (name) => !ids.has(name) || !zonesOfOthers.has(name), 'fault.placeNotZone'),
    ];
  }
  return (row) => {
    if (!row.from || !row.to) return [];
    const strangers = warnings(row, (end) => ids.has(end) || zones.has(end), 'fault.emptyZone');
    if (strangers.length > 0 || [ids, zones].some((names) => names.has(row.from) && names.has(row.to)))
      return strangers;
    return [{ column: 'to', value: String(row.to), message: { key: 'fault.placeAndZone' } }];
  };
}

/** So that the ends of a walking distance are found as any reference is. */
export function withLooseEnds(table: Table): Table {
  if (table.name !== 'pick_distances') return table;
  const { from, to } = table.columns;
  const references = 'storage_locations';
  return { ...table, columns: { ...table.columns, from: { ...from, references }, to: { ...to, references } } };
}

/** The table in which this id stands for something else than a row of `table`. */
export function reservedBy(table: Table, id: string): string | undefined {
  if (table.name === 'storage_locations' && id.toLowerCase() === DEPOT) return 'pick_distances';
  if (id.toLowerCase() !== EVERY_ITEM) return undefined;
  const link = linksTo(table).find(
    ({ user, column, field }) => field === 'id' && user.columns[column].default === EVERY_ITEM,
  );
  return link?.user.name;
}
