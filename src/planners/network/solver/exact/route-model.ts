/**
 * The plan as a choice among given routes, with the loads left to the model. A route that several vehicles drive has
 * one load for all of them, which spares HiGHS their symmetry but may not divide among them. Such a route is then given
 * single copies, and the model is solved again; until then it is a relaxation, so its bounds hold.
 */
import { groupBy, range, sum } from '../../../../core/collections.ts';
import { MipBuilder, ones, type Term } from '../../../../toolkit/highs.ts';
import type { IndexedPlan, IndexedRoute } from '../indexed-plan.ts';
import { type Instance, pieceOf } from '../instance.ts';
import { type Column, columnKey, isLoadFixed, linesFor } from './columns.ts';
import { divideLoad } from './divide.ts';

/** The variables of some vehicles on one route: how many, and the pieces of each line that they carry. */
interface RouteVariables {
  column: Column;
  vehicles: number;
  pieces: Map<number, number>;
}

export class RouteModel {
  readonly mip = new MipBuilder();
  private readonly instance: Instance;
  private readonly groups: RouteVariables[] = [];
  private readonly isOpen: number[];
  /** By site and line: whether the line leaves from the site, or is collected for it. */
  private readonly usesLine: Map<number, number>[];

  constructor(instance: Instance, columns: readonly Column[], copies: ReadonlyMap<Column, number>) {
    const { mip } = this;
    this.instance = instance;
    this.isOpen = instance.sites.map(({ openCost, status }) => mip.integer(openCost, status === 'open' ? 1 : 0, 1));
    this.usesLine = instance.sites.map(() => new Map());
    mip.atMost(ones(this.isOpen), instance.mostOpen);
    for (const column of columns) this.addColumn(column, copies.get(column) ?? 0);
    for (const [site, groups] of groupBy(this.groups, ({ column }) => column.site)) this.addSite(site, groups);
    for (let line = 0; line < instance.demandCount; line++)
      mip.equal(ones(this.usesLine.flatMap((own) => own.get(line) ?? [])), 1);
    for (const [line, terms] of this.unitsByLine(this.groups))
      if (line >= instance.demandCount) mip.atMost(terms, instance.quantity[line]);
    const fewest = Math.ceil(instance.totalVolume / Math.max(...instance.types.map(({ room }) => room)) - 1e-9);
    for (const side of groupBy(this.groups, ({ column }) => column.stops[0] >= instance.firstSupplier).values())
      mip.atLeast(ones(side.map(({ vehicles }) => vehicles)), fewest);
  }

  /** The values of a complete plan whose routes are all among the columns. */
  valuesOf({ open, routes }: IndexedPlan): Map<number, number> {
    const values = new Map(open.map((site) => [this.isOpen[site], 1]));
    const groupsOf = groupBy(this.groups, ({ column }) => columnKey(column));
    for (const route of routes) {
      const own = groupsOf.get(columnKey(route)) ?? [];
      const group = own.find(({ vehicles }) => !values.has(vehicles)) ?? own.at(-1);
      if (!group) continue;
      const added = new Map([[group.vehicles, 1]]);
      route.lines.forEach((line, lot) => {
        added.set(group.pieces.get(line) ?? group.vehicles, route.units[lot] / pieceOf(this.instance, line));
        values.set(this.usesLine[route.site].get(line) ?? -1, 1);
      });
      for (const [variable, value] of added) values.set(variable, (values.get(variable) ?? 0) + value);
    }
    return values;
  }

  /** `undivided` are the columns whose load was not divided, with their number of vehicles. */
  routesIn(values: Float64Array): { routes: IndexedRoute[]; undivided: Map<Column, number> } {
    const undivided = new Map<Column, number>();
    const routes = this.groups.flatMap(({ column, vehicles, pieces }) => {
      const count = Math.round(values[vehicles]);
      if (count === 0) return [];
      const load = new Map([...pieces].map(([line, variable]) => [line, Math.round(values[variable])]));
      const divided = divideLoad(this.instance, column, count, load);
      if (!divided) undivided.set(column, count);
      return divided ?? [];
    });
    return { routes, undivided };
  }

  private addColumn(column: Column, copies: number): void {
    const { instance, mip } = this;
    const { site, type, stops } = column;
    const lines = stops.map((node) => linesFor(instance, node, type));
    const piecesAt = lines.map((own) => sum(own, (line) => this.mostUnits(line) / pieceOf(instance, line)));
    const most = Math.min(instance.fleet[site * instance.types.length + type], ...piecesAt);
    const limits = range(Math.min(copies, most)).map(() => 1);
    if (most > copies) limits.push(most - copies);
    let before = -1;
    for (const limit of limits) {
      const group = this.addVariables(column, lines, limit);
      if (before >= 0)
        mip.atMost(
          [
            [group.vehicles, 1],
            [before, -limit],
          ],
          0,
        );
      before = group.vehicles;
      this.groups.push(group);
    }
  }

  private addVariables(column: Column, lines: number[][], limit: number): RouteVariables {
    const { instance, mip } = this;
    const { room, vehicle } = instance.types[column.type];
    const vehicles = mip.integer(column.cost, 0, limit);
    const pieces = new Map<number, number>();
    const volumes: Term[] = [];
    let [certain, most] = [0, 0];
    for (const own of lines) {
      const atStop: number[] = [];
      for (const line of own) {
        const volume = pieceOf(instance, line) * instance.unitVolume[line];
        const available = this.mostUnits(line) / pieceOf(instance, line);
        const each = Math.min(available, Math.floor(room / volume));
        most += each * volume;
        if (isLoadFixed(instance, instance.lineNode[line], column.type)) {
          pieces.set(line, vehicles);
          certain += volume;
          continue;
        }
        const variable = mip.integer(0, 0, Math.min(available, each * limit));
        pieces.set(line, variable);
        atStop.push(variable);
        volumes.push([variable, volume]);
        mip.atMost(
          [
            [variable, 1],
            [vehicles, -each],
          ],
          0,
        );
      }
      if (atStop.length > 0) mip.atLeast([...ones(atStop), [vehicles, -1]], 0);
    }
    if (most > room) mip.atMost([...volumes, [vehicles, certain - vehicle.volume]], 0);
    return { column, vehicles, pieces };
  }

  private addSite(site: number, groups: RouteVariables[]): void {
    const { instance, mip } = this;
    const { demandCount, quantity, unitVolume, lineProduct, types, fleet } = instance;
    const [isOpen, uses] = [this.isOpen[site], this.usesLine[site]];
    const units = this.unitsByLine(groups);
    const usage = (line: number, weight: number): Term => [uses.get(line) ?? -1, weight];
    for (const [line, terms] of units) {
      uses.set(line, mip.binary());
      mip.atMost([usage(line, 1), [isOpen, -1]], 0);
      mip.between(line < demandCount ? 0 : -Infinity, [...terms, usage(line, -this.mostUnits(line))], 0);
      if (line < demandCount) continue;
      const callers = groups.flatMap(({ vehicles, pieces }) => (pieces.has(line) ? vehicles : []));
      mip.atLeast([...ones(callers), usage(line, -1)], 0);
    }
    const served = [...units.keys()].filter((line) => line < demandCount);
    const { capacity } = instance.sites[site];
    if (capacity < instance.totalVolume)
      mip.atMost([...served.map((line) => usage(line, quantity[line] * unitVolume[line])), [isOpen, -capacity]], 0);
    for (const [type, own] of groupBy(groups, ({ column }) => column.type)) {
      const count = fleet[site * types.length + type];
      if (count < Infinity) mip.atMost([...ones(own.map(({ vehicles }) => vehicles)), [isOpen, -count]], 0);
    }
    if (!instance.hasPickups) return;
    for (const lines of groupBy(units.keys(), (line) => lineProduct[line]).values()) {
      const [leaving, arriving] = [
        lines.filter((line) => line < demandCount),
        lines.filter((line) => line >= demandCount),
      ];
      const sources = arriving.map((line) => usage(line, 1));
      mip.equal(
        [...arriving.flatMap((line) => units.get(line) ?? []), ...leaving.map((line) => usage(line, -quantity[line]))],
        0,
      );
      for (const line of leaving) mip.atLeast([...sources, usage(line, -1)], 0);
      if (instance.problem.settings.single_supplier) mip.atMost([...sources, [isOpen, -1]], 0);
    }
  }

  private unitsByLine(groups: readonly RouteVariables[]): Map<number, Term[]> {
    const units = new Map<number, Term[]>();
    for (const { pieces } of groups) {
      for (const [line, variable] of pieces) {
        const term: Term = [variable, pieceOf(this.instance, line)];
        if (!units.get(line)?.push(term)) units.set(line, [term]);
      }
    }
    return units;
  }

  private mostUnits(line: number): number {
    const { quantity, demanded, lineProduct } = this.instance;
    return Math.min(quantity[line], demanded[lineProduct[line]]);
  }
}
