/**
 * The plan that a search works on. Each route is valid by itself, but sites may be overfull, demand left out and
 * pickups short. All changes since `begin` can be taken back.
 */
import type { IndexedRoute } from '../indexed-plan.ts';
import { type Instance, SLACK } from '../instance.ts';
import { Route } from './route.ts';

export class Solution {
  readonly instance: Instance;
  /** By site. */
  readonly deliveries: Route[][];
  readonly pickups: Route[][];
  readonly siteLoad: Float64Array;
  readonly capacity: Float64Array;
  /** By node, the routes that stop there. */
  readonly visits: Route[][];
  /** By line: the units on routes, and for demand the site that they leave from, or -1. */
  readonly carried: Float64Array;
  readonly siteOf: Int32Array;
  /** By site and product: the units that leave and arrive, and a line that they arrive from, or -1. */
  readonly outbound: Float64Array;
  readonly inbound: Float64Array;
  readonly source: Int32Array;
  /** By site, a bit for each type that has a vehicle left. */
  readonly freeTypes: Int32Array;
  /** Of the routes alone. */
  cost = 0;
  unplacedUnits = 0;
  unplacedVolume = 0;
  deliveryRoutes = 0;
  deliveryStops = 0;
  /** The routes changed since `begin`, some of them now empty. */
  readonly touched: Route[] = [];

  private readonly vehiclesLeft: Float64Array;
  private readonly productCount: number;
  private readonly smallestUnit: number;
  private readonly backups: Route[] = [];
  private readonly unused: Route[] = [];
  private step = 0;
  private costBefore = 0;

  constructor(instance: Instance, routes: readonly IndexedRoute[]) {
    const { sites, siteCount, lines, types, demandCount, quantity } = instance;
    this.instance = instance;
    this.productCount = instance.products.length;
    this.smallestUnit = instance.products.reduce((least, { volume }) => Math.min(least, volume), Infinity);
    this.deliveries = sites.map(() => []);
    this.pickups = sites.map(() => []);
    this.siteLoad = new Float64Array(siteCount);
    this.capacity = Float64Array.from(instance.throughput, (volume) => volume + SLACK);
    this.visits = instance.places.map(() => []);
    this.carried = new Float64Array(lines.length);
    this.siteOf = new Int32Array(lines.length).fill(-1);
    this.outbound = new Float64Array(siteCount * this.productCount);
    this.inbound = this.outbound.slice();
    this.source = new Int32Array(this.outbound.length).fill(-1);
    this.vehiclesLeft = instance.fleet.slice();
    this.freeTypes = new Int32Array(siteCount);
    for (let site = 0; site < siteCount; site++)
      for (let type = 0; type < types.length; type++) this.takeVehicles(site, type, 0);
    for (let line = 0; line < demandCount; line++) this.unplacedUnits += quantity[line];
    this.unplacedVolume = instance.totalVolume;
    for (const route of routes) this.add(route);
  }

  begin(): void {
    for (let route = this.touched.pop(); route; route = this.touched.pop())
      if (route.size === 0) this.unused.push(route);
    this.step++;
    this.costBefore = this.cost;
  }

  undo(): void {
    const { touched, backups } = this;
    for (const route of touched) this.book(route, -1);
    for (let index = 0; index < touched.length; index++) {
      touched[index].copyFrom(backups[index]);
      this.book(touched[index], 1);
    }
    this.cost = this.costBefore;
  }

  /** It takes its vehicle when it is first settled with a stop. */
  newRoute(site: number, type: number, isPickup: boolean): Route {
    const route = this.unused.pop() ?? new Route();
    this.touch(route);
    route.site = site;
    route.type = type;
    route.isPickup = isPickup;
    return route;
  }

  add({ site, type, stops, lines, units }: IndexedRoute): void {
    const route = this.newRoute(site, type, stops[0] >= this.instance.firstSupplier);
    stops.forEach((node, at) => this.addStop(route, at, node));
    lines.forEach((line, lot) => this.load(route, line, units[lot]));
    this.settle(route);
  }

  addStop(route: Route, position: number, node: number): void {
    this.touch(route);
    route.reserve(route.size + 1, 0);
    for (let at = route.size++; at > position; at--) route.stops[at] = route.stops[at - 1];
    route.stops[position] = node;
    this.visit(route, node, 1);
  }

  /** With its lots. */
  removeStop(route: Route, position: number): void {
    this.touch(route);
    const node = route.stops[position];
    route.size--;
    for (let at = position; at < route.size; at++) route.stops[at] = route.stops[at + 1];
    this.visit(route, node, -1);
    for (let lot = route.lots - 1; lot >= 0; lot--)
      if (this.instance.lineNode[route.lines[lot]] === node) this.changeLot(route, lot, -route.units[lot]);
  }

  /** The route must stop at the line's place. */
  load(route: Route, line: number, units: number): void {
    this.touch(route);
    let lot = route.lotOf(line);
    if (lot < 0) {
      route.reserve(0, route.lots + 1);
      lot = route.lots++;
      route.lines[lot] = line;
      route.units[lot] = 0;
    }
    this.changeLot(route, lot, units);
  }

  /** A stop that is left idle goes too. The route is settled. */
  unload(route: Route, lot: number, units: number): void {
    const { lineNode } = this.instance;
    const node = lineNode[route.lines[lot]];
    this.touch(route);
    this.changeLot(route, lot, -units);
    let isIdle = true;
    for (let other = 0; other < route.lots && isIdle; other++) isIdle = lineNode[route.lines[other]] !== node;
    if (isIdle) this.removeStop(route, route.positionOf(node));
    this.settle(route);
  }

  clear(route: Route): void {
    while (route.size > 0) this.removeStop(route, route.size - 1);
    this.settle(route);
  }

  retype(route: Route, type: number): void {
    this.touch(route);
    if (route.slot >= 0) {
      this.takeVehicles(route.site, route.type, -1);
      this.takeVehicles(route.site, type, 1);
    }
    route.type = type;
  }

  /** Brings a changed route's figures up to date. One that a missing stop has made too long is emptied. */
  settle(route: Route): void {
    const { instance } = this;
    const { types, unitVolume } = instance;
    const { fixedCost, rate, legs, minutes } = types[route.type];
    const { site, stops, size } = route;
    if (minutes && size > 0 && instance.along(minutes, site, stops, size) > instance.maxMinutes)
      return this.clear(route);
    let load = 0;
    let carriers = -1;
    for (let lot = 0; lot < route.lots; lot++) {
      load += route.units[lot] * unitVolume[route.lines[lot]];
      carriers &= instance.carriers[route.lines[lot]];
    }
    let room = 0;
    for (let type = 0; type < types.length; type++)
      if (carriers & (1 << type) && types[type].room > room) room = types[type].room;
    route.load = load;
    route.carriers = carriers;
    route.spare = room - load < this.smallestUnit ? 0 : room - load;
    route.length = instance.along(legs, site, stops, size);
    const cost = size > 0 ? fixedCost + rate * route.length : 0;
    this.cost += cost - route.cost;
    route.cost = cost;
    if (size > 0 !== route.slot >= 0) this.enlist(route, size > 0 ? 1 : -1);
  }

  /** The volume by which `sites` exceed their capacities. */
  overflow(sites: readonly number[]): number {
    let volume = 0;
    for (const site of sites) volume += Math.max(0, this.siteLoad[site] - this.capacity[site]);
    return volume;
  }

  /** The volume that is not delivered, or delivered from `sites` without being collected. */
  missing(sites: readonly number[]): number {
    const { products, hasPickups } = this.instance;
    let volume = this.unplacedUnits > 0 ? this.unplacedVolume : 0;
    if (!hasPickups) return volume;
    for (const site of sites) {
      for (let product = 0, at = site * products.length; product < products.length; product++, at++)
        if (this.outbound[at] > this.inbound[at])
          volume += (this.outbound[at] - this.inbound[at]) * products[product].volume;
    }
    return volume;
  }

  isTouched(route: Route): boolean {
    return route.touchedIn === this.step;
  }

  /** How much the cost of the empty room has grown since `begin`, in vehicles that take split loads. */
  roomGained(): number {
    let gain = 0;
    for (let index = 0; index < this.touched.length; index++)
      gain += this.costOfRoom(this.touched[index]) - this.costOfRoom(this.backups[index]);
    return gain;
  }

  private costOfRoom({ isPickup, cost, load, type }: Route): number {
    const { problem, types } = this.instance;
    return isPickup || problem.settings.split_deliveries ? cost * (1 - load / types[type].room) : 0;
  }

  routes(): Route[] {
    return [...this.deliveries, ...this.pickups].flat();
  }

  /** Running totals drift where costs or volumes differ greatly in size. */
  recount(): void {
    this.cost = 0;
    this.siteLoad.fill(0);
    for (const { site, isPickup, load, cost } of this.routes()) {
      this.cost += cost;
      if (!isPickup) this.siteLoad[site] += load;
    }
    if (this.unplacedUnits === 0) this.unplacedVolume = 0;
  }

  private touch(route: Route): void {
    if (route.touchedIn === this.step) return;
    route.touchedIn = this.step;
    (this.backups[this.touched.length] ??= new Route()).copyFrom(route);
    this.touched.push(route);
  }

  private changeLot(route: Route, lot: number, units: number): void {
    this.count(route, route.lines[lot], units);
    route.units[lot] += units;
    if (route.units[lot] > 0) return;
    route.lots--;
    route.lines[lot] = route.lines[route.lots];
    route.units[lot] = route.units[route.lots];
  }

  private book(route: Route, sign: number): void {
    if (route.size === 0) return;
    for (let at = 0; at < route.size; at++) this.visit(route, route.stops[at], sign);
    for (let lot = 0; lot < route.lots; lot++) this.count(route, route.lines[lot], sign * route.units[lot]);
    this.enlist(route, sign);
  }

  private count({ site, isPickup }: Route, line: number, units: number): void {
    const at = site * this.productCount + this.instance.lineProduct[line];
    this.carried[line] += units;
    if (isPickup) {
      this.inbound[at] += units;
      this.source[at] = this.inbound[at] > 0 ? line : -1;
      return;
    }
    const volume = units * this.instance.unitVolume[line];
    this.siteOf[line] = this.carried[line] > 0 ? site : -1;
    this.outbound[at] += units;
    this.siteLoad[site] += volume;
    this.unplacedUnits -= units;
    this.unplacedVolume -= volume;
  }

  private visit(route: Route, node: number, sign: number): void {
    const visits = this.visits[node];
    if (!route.isPickup) this.deliveryStops += sign;
    if (sign > 0) return void visits.push(route);
    let at = visits.length - 1;
    while (visits[at] !== route) at--;
    visits[at] = visits[visits.length - 1];
    visits.pop();
  }

  private enlist(route: Route, sign: number): void {
    const list = (route.isPickup ? this.pickups : this.deliveries)[route.site];
    this.takeVehicles(route.site, route.type, sign);
    if (!route.isPickup) this.deliveryRoutes += sign;
    if (sign > 0) {
      route.slot = list.push(route) - 1;
      return;
    }
    const last = list[list.length - 1];
    list[(last.slot = route.slot)] = last;
    list.pop();
    route.slot = -1;
  }

  private takeVehicles(site: number, type: number, count: number): void {
    const left = (this.vehiclesLeft[site * this.instance.types.length + type] -= count);
    this.freeTypes[site] = left > 0 ? this.freeTypes[site] | (1 << type) : this.freeTypes[site] & ~(1 << type);
  }
}
