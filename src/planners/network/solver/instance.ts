/** The problem in typed arrays. Nodes are the candidate sites, then the customers, then the suppliers. */
import { sum } from '../../../core/collections.ts';
import type { Leg, Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import {
  candidatesOf,
  costOfSending,
  type Line,
  type NetworkProblem,
  placesOf,
  type Product,
  type Site,
  type Vehicle,
  volumeOf,
} from '../model.ts';

/** Half of what the checker allows, since it adds up in another order. */
export const SLACK = TOLERANCE / 2;

export interface VehicleKind {
  vehicle: Vehicle;
  /** Its volume, with the slack. */
  room: number;
  fixedCost: number;
  /** A leg costs `rate` times its entry here. Types without tariffs share one matrix, of kilometres. */
  legs: Float64Array;
  rate: number;
  /** With the time at the leg's end. Null if routes may take any time. */
  minutes: Float64Array | null;
}

/** One figure of every leg, as `vehicle` drives it. */
interface Matrix {
  vehicle: Vehicle;
  of: keyof Leg;
  values: Float64Array;
}

export class Instance {
  readonly problem: NetworkProblem;
  readonly sites: Site[];
  readonly places: Place[];
  readonly products: Product[];
  readonly types: VehicleKind[];
  /** Demand, then supply. */
  readonly lines: Line[];
  readonly siteCount: number;
  readonly firstSupplier: number;
  readonly nodeCount: number;
  readonly demandCount: number;
  readonly hasPickups: boolean;
  /** Goods are collected, and at each site each product from one supplier. */
  readonly hasSingleSuppliers: boolean;
  readonly maxMinutes: number;
  readonly mostOpen: number;
  readonly forced: number[];
  readonly totalVolume: number;

  /** A node's lines are those from its entry up to the next node's. */
  readonly firstLine: Int32Array;
  readonly lineNode: Int32Array;
  readonly lineProduct: Int32Array;
  readonly quantity: Float64Array;
  readonly unitVolume: Float64Array;
  /** By line of demand. */
  readonly demandVolumes: Float64Array;
  /** By line, a bit for each type that can take a unit of it, or all of it where it may not be split. */
  readonly carriers: Int32Array;
  /** By product, its lines of supply. */
  readonly offers: number[][];
  /** By product, the units that all customers need. */
  readonly demanded: Float64Array;
  /** By site and type. */
  readonly fleet: Float64Array;
  /** By site: the volume that its capacity and its vehicles could handle at most. */
  readonly throughput: Float64Array;

  constructor(problem: NetworkProblem) {
    const { demand, supply, settings } = problem;
    this.problem = problem;
    this.sites = candidatesOf(problem);
    const [customers, suppliers] = [placesOf(demand), placesOf(supply)];
    this.places = [...this.sites.map((site) => site.place), ...customers, ...suppliers];
    this.products = [...new Set(demand.map((line) => line.product))];
    this.lines = [...demand, ...(supply ?? [])];
    this.siteCount = this.sites.length;
    this.firstSupplier = this.siteCount + customers.length;
    this.nodeCount = this.places.length;
    this.demandCount = demand.length;
    this.hasPickups = supply !== null;
    this.hasSingleSuppliers = this.hasPickups && settings.single_supplier;
    this.maxMinutes = settings.max_route_min + SLACK;
    this.mostOpen = Math.min(this.siteCount, settings.max_crossdocks);
    this.forced = this.sites.flatMap(({ status }, site) => (status === 'open' ? site : []));
    this.totalVolume = sum(demand, volumeOf);
    this.types = this.readTypes();

    const { lines, types, demandCount } = this;
    const productIndex = new Map(this.products.map((product, index) => [product, index]));
    this.lineProduct = Int32Array.from(lines, (line) => productIndex.get(line.product) ?? 0);
    this.quantity = Float64Array.from(lines, (line) => line.quantity);
    this.unitVolume = Float64Array.from(lines, (line) => line.product.volume);
    this.demandVolumes = Float64Array.from(demand, volumeOf);
    this.lineNode = new Int32Array(lines.length);
    this.firstLine = new Int32Array(this.nodeCount + 1);
    this.offers = this.products.map(() => []);
    this.demanded = new Float64Array(this.products.length);
    let node = this.siteCount - 1;
    lines.forEach(({ place }, line) => {
      if (line === 0 || line === demandCount || place !== lines[line - 1].place) node++;
      this.lineNode[line] = node;
      this.firstLine[node + 1] = line + 1;
      if (line >= demandCount) this.offers[this.lineProduct[line]].push(line);
      else this.demanded[this.lineProduct[line]] += this.quantity[line];
    });
    this.carriers = Int32Array.from(lines, ({ product, quantity }, line) => {
      const least = product.volume * (this.isSplittable(line) ? 1 : quantity);
      return types.reduce(
        (bits, { vehicle, room }, type) =>
          vehicle.carries.has(product.id) && least <= room ? bits | (1 << type) : bits,
        0,
      );
    });
    this.fleet = Float64Array.from(
      this.sites.flatMap(({ fleet }) => types.map(({ vehicle }) => fleet.get(vehicle.id) ?? 0)),
    );
    this.throughput = Float64Array.from(this.sites, ({ capacity, fleet }) => {
      const onWheels = sum(types, ({ vehicle }) => vehicle.volume * (fleet.get(vehicle.id) ?? 0));
      return Math.min(capacity, onWheels / (this.hasPickups ? 2 : 1));
    });
  }

  isSplittable(line: number): boolean {
    return line >= this.demandCount || this.problem.settings.split_deliveries;
  }

  /** The sum of `matrix` from `site` through the first `size` of `stops` and back. */
  along(matrix: Float64Array, site: number, stops: ArrayLike<number>, size = stops.length): number {
    const { nodeCount } = this;
    let total = 0;
    let here = site;
    for (let at = 0; at < size; at++) {
      total += matrix[here * nodeCount + stops[at]];
      here = stops[at];
    }
    return total + matrix[here * nodeCount + site];
  }

  /** Infinite if the route takes too long. */
  routeCost(site: number, type: number, stops: ArrayLike<number>, size = stops.length): number {
    const { fixedCost, rate, legs, minutes } = this.types[type];
    if (minutes && this.along(minutes, site, stops, size) > this.maxMinutes) return Infinity;
    return fixedCost + rate * this.along(legs, site, stops, size);
  }

  /** Those that share a matrix stand together. */
  private readTypes(): VehicleKind[] {
    const { vehicles, roads } = this.problem;
    const matrices = new Map<string, Matrix>();
    const matrixOf = (key: string, vehicle: Vehicle, of: Matrix['of']): Float64Array => {
      const matrix = matrices.get(key) ?? { vehicle, of, values: new Float64Array(this.nodeCount ** 2) };
      matrices.set(key, matrix);
      return matrix.values;
    };
    const types = [...vehicles.values()]
      .sort((one, other) => Number(roads.hasTariffs(one)) - Number(roads.hasTariffs(other)))
      .map((vehicle) => {
        const isPlain = !roads.hasTariffs(vehicle);
        return {
          vehicle,
          room: vehicle.volume + SLACK,
          fixedCost: costOfSending(vehicle),
          legs: isPlain ? matrixOf('km', vehicle, 'km') : matrixOf(`cost ${vehicle.id}`, vehicle, 'cost'),
          rate: isPlain ? vehicle.cost_per_km : 1,
          minutes: this.maxMinutes < Infinity ? matrixOf(`minutes ${vehicle.speed_kmh}`, vehicle, 'minutes') : null,
        };
      });
    this.fillMatrices([...matrices.values()]);
    return types;
  }

  /** Only the legs that a route can drive are filled in. Each road is measured once for all matrices. */
  private fillMatrices(matrices: Matrix[]): void {
    const { places, nodeCount, siteCount, firstSupplier } = this;
    const { roads } = this.problem;
    const fill = (from: number, first: number, end: number): void => {
      for (let to = first; to < end; to++) {
        const road = roads.road(places[from], places[to]);
        for (const { vehicle, of, values } of matrices) {
          // Where there is none, `leg` says so.
          const leg =
            roads.findLeg(vehicle, places[from], places[to], road) ?? roads.leg(vehicle, places[from], places[to]);
          if (of === 'minutes')
            values[from * nodeCount + to] = leg.minutes + (to < siteCount ? 0 : places[to].stop_min);
          else values[from * nodeCount + to] = of === 'cost' ? leg.cost : (leg.km ?? 0);
        }
      }
    };
    for (let from = 0; from < siteCount; from++) fill(from, siteCount, nodeCount);
    for (let from = siteCount; from < firstSupplier; from++) fill(from, 0, firstSupplier);
    for (let from = firstSupplier; from < nodeCount; from++) {
      fill(from, 0, siteCount);
      fill(from, firstSupplier, nodeCount);
    }
  }
}

/** The units of a line that go together. */
export const pieceOf = (instance: Instance, line: number): number =>
  instance.isSplittable(line) ? 1 : instance.quantity[line];
