import type { IndexedRoute } from '../indexed-plan.ts';

const FIRST_ROOM = 8;

function grow<Values extends Int32Array | Float64Array>(values: Values, size: number): Values {
  const larger = new (values.constructor as new (size: number) => Values)(2 * size);
  larger.set(values);
  return larger;
}

/** A route while it is searched. A lot is the units of one line that it carries. Only `Solution` changes it. */
export class Route {
  site = 0;
  type = 0;
  isPickup = false;
  size = 0;
  stops = new Int32Array(FIRST_ROOM);
  lots = 0;
  lines = new Int32Array(FIRST_ROOM);
  units = new Float64Array(FIRST_ROOM);

  load = 0;
  /** In its type's matrix. */
  length = 0;
  cost = 0;
  /** A bit for each type that takes all its lines. */
  carriers = -1;
  /** The volume left in the largest of those, unless no unit is as small. */
  spare = 0;

  /** Its place in its site's list; -1 while it is not in use. */
  slot = -1;
  /** The last step that changed it, and the last search that listed it. */
  touchedIn = -1;
  listedIn = -1;
  isChangedSinceBest = false;

  reserve(stops: number, lots: number): void {
    if (stops > this.stops.length) this.stops = grow(this.stops, stops);
    if (lots <= this.lines.length) return;
    this.lines = grow(this.lines, lots);
    this.units = grow(this.units, lots);
  }

  copyFrom(other: Route): void {
    this.reserve(other.size, other.lots);
    this.site = other.site;
    this.type = other.type;
    this.isPickup = other.isPickup;
    this.size = other.size;
    this.lots = other.lots;
    this.load = other.load;
    this.length = other.length;
    this.cost = other.cost;
    this.carriers = other.carriers;
    this.spare = other.spare;
    for (let at = 0; at < other.size; at++) this.stops[at] = other.stops[at];
    for (let lot = 0; lot < other.lots; lot++) {
      this.lines[lot] = other.lines[lot];
      this.units[lot] = other.units[lot];
    }
  }

  positionOf(node: number): number {
    for (let at = 0; at < this.size; at++) if (this.stops[at] === node) return at;
    return -1;
  }

  lotOf(line: number): number {
    for (let lot = 0; lot < this.lots; lot++) if (this.lines[lot] === line) return lot;
    return -1;
  }

  toIndexed(): IndexedRoute {
    return {
      site: this.site,
      type: this.type,
      stops: [...this.stops.subarray(0, this.size)],
      lines: [...this.lines.subarray(0, this.lots)],
      units: [...this.units.subarray(0, this.lots)],
    };
  }
}
