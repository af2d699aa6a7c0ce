/** The plans of milk runs and picking as rows of the door planner's tables. These rows are never stored as site data. */
import { groupBy, nameOf, sum } from '../../core/collections.ts';
import { chosenOf, type Planned } from '../../core/planner.ts';
import type { Row, Tables } from '../../core/tables/declare.ts';
import { readSettings } from '../../core/tables/settings.ts';
import type { MilkrunPlan } from '../milkrun/plan.ts';
import { buildProblem } from '../milkrun/problem.ts';
import { limitsAfter } from '../milkrun/slack.ts';
import { viewPlan } from '../milkrun/view.ts';
import { deliveryLag } from '../picking/model.ts';
import type { PickingPlan } from '../picking/plan.ts';
import { pickingSettings } from '../picking/tables.ts';
import { daySettings } from './settings.ts';
import { type SiteCall, siteCalls } from './site-calls.ts';

/** By planner: the plans that there are. */
export type DayPlans = Record<string, Planned | null | undefined>;

export const isFed = (planner: string): boolean => planner === 'doors';

/** The planners whose plans are part of this one's input. */
export function feedersOf(planner: string, tables: Tables): string[] {
  if (!isFed(planner) || !tables.doors?.length) return [];
  const { site, batch_pallets } = readSettings(tables, daySettings);
  return [...(site === null ? [] : ['milkrun']), ...(batch_pallets > 0 ? ['picking'] : [])];
}

export function callsOf(milkrun: Planned | null | undefined, tables: Tables): SiteCall[] {
  const { site } = readSettings(tables, daySettings);
  return milkrun && site !== null
    ? siteCalls(viewPlan(buildProblem(milkrun.input), chosenOf<MilkrunPlan>(milkrun)), site)
    : [];
}

/** Lots of one product that a truck brings. `times` are its pallet type's, for each pallet. */
interface Line {
  product: string;
  pallets: number;
  times?: { unload_min: number; load_min: number };
}

interface Inbound {
  truck: Row & { id: string };
  lines: Line[];
}

/** A typed truck that has a fed truck's id takes its place, so the table has the last word. */
export function withFeeds(planner: string, tables: Tables, plans: DayPlans): Tables {
  if (feedersOf(planner, tables).length === 0) return tables;
  const typed = new Set(tables.dock_trucks?.map((row) => row.id));
  const inbound = [...callsOf(plans.milkrun, tables).map(fromMilkRun), ...fromShuttles(plans.picking, tables)].filter(
    ({ truck }) => !typed.has(truck.id),
  );
  if (inbound.length === 0) return tables;
  const day = (plans.milkrun ?? plans.picking)?.file.day ?? null;
  const idOf = productFinder(tables.products ?? []);
  const loads = inbound.flatMap(({ truck, lines }) =>
    [...groupBy(lines, (line) => idOf(line.product))].map(([product, same]) => ({
      truck: truck.id,
      product,
      pallets: sum(same, (line) => line.pallets),
      day,
    })),
  );
  const lines = groupBy(
    inbound.flatMap((each) => each.lines),
    (line) => idOf(line.product),
  );
  return {
    ...tables,
    dock_trucks: [...(tables.dock_trucks ?? []), ...inbound.map(({ truck }) => ({ ...truck, direction: 'in', day }))],
    dock_loads: [...(tables.dock_loads ?? []), ...loads],
    products: withHandling(tables.products ?? [], lines),
  };
}

/** It arrives when unloading may begin, and is due to leave while the rest of its day can still be on time. */
function fromMilkRun({ id, route, index, stop }: SiteCall): Inbound {
  const slack = Math.min(
    (stop.latest ?? Infinity) - stop.begin,
    ...limitsAfter(route, index).map((limit) => limit.slack),
  );
  return {
    truck: {
      id,
      arrival: stop.begin,
      due: slack < Infinity ? stop.leave + Math.max(0, slack) : null,
      carrier: route.vehicleType.carrier ?? nameOf(route.vehicleType),
    },
    lines: stop.deliver.map(({ order }) => ({
      product: productOf(order.part, order.pallet.id, order.empties),
      pallets: order.pallets,
      times: order.pallet,
    })),
  };
}

/** Empties take their time at a door, as a product of their own: no outbound truck gets them in place of parts. */
function productOf(part: Row[string], palletType: Row[string], isEmpties: Row[string]): string {
  return isEmpties ? `${palletType}/E` : String(part ?? palletType);
}

function fromShuttles(picking: Planned | null | undefined, tables: Tables): Inbound[] {
  const { batch_pallets: pallets, batch_product: product } = readSettings(tables, daySettings);
  if (!picking || pallets === 0) return [];
  const settings = readSettings(picking.input, pickingSettings);
  const trips = chosenOf<PickingPlan>(picking).trips.toSorted((one, other) => one.start - other.start);
  return [...groupBy(trips, (trip) => trip.shuttle)].flatMap(([shuttle, own]) =>
    own.map(({ start, batches }, index) => ({
      truck: { id: `${shuttle}/${index + 1}`, arrival: settings.wave_start + start + deliveryLag(settings) },
      lines: [{ product, pallets: batches.length * pallets }],
    })),
  );
}

/** The products, and a bare row for each part and for batches, so that outbound trucks may ask for those too. */
export function withFedProducts(tables: Tables): Row[] {
  const { products = [], orders = [] } = tables;
  const parts = [
    ...orders.map((row) => productOf(row.part, row.pallet_type, row.empties)),
    readSettings(tables, daySettings).batch_product,
  ];
  return withRowsFor(products, parts.map(productFinder(products)));
}

function withRowsFor(products: readonly Row[], ids: Iterable<string>): Row[] {
  const known = new Set(products.map((row) => row.id));
  return [...products, ...[...new Set(ids)].filter((id) => !known.has(id)).map((id) => ({ id }))];
}

/** A part is the product of that id, else of that name, else a product of its own. */
function productFinder(products: readonly Row[]): (part: string) => string {
  const ids = new Map([
    ...products.map((row) => [row.name, row.id] as const),
    ...products.map((row) => [row.id, row.id] as const),
  ]);
  return (part) => String(ids.get(part) ?? part);
}

/** A time that `products` leaves empty is that of the pallet type; the mean, for a product that comes on several. */
function withHandling(products: readonly Row[], lines: Map<string, Line[]>): Row[] {
  return withRowsFor(products, lines.keys()).map((row) => {
    const timed = lines.get(String(row.id))?.filter((line) => line.times) ?? [];
    if (timed.length === 0) return row;
    const mean = (time: 'unload_min' | 'load_min'): number =>
      sum(timed, (line) => line.pallets * (line.times?.[time] ?? 0)) / sum(timed, (line) => line.pallets);
    return { ...row, unload_min: row.unload_min ?? mean('unload_min'), load_min: row.load_min ?? mean('load_min') };
  });
}
