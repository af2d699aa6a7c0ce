/** Times before which no schedule can end. */
import { groupBy, range, sum } from '../../../core/collections.ts';
import { type Instance, NOBODY } from './instance.ts';

/** A truck that keeps a door for at least `work`, from no sooner than `head`, and leaves `tail` to be done after it. */
interface Job {
  head: number;
  work: number;
  tail: number;
}

export class Bounds {
  /** By truck. */
  readonly earliestEnd: Float64Array;
  /** By truck: its handling time if it bears as much of every shortage as it can. */
  readonly leastWork: Float64Array;
  /** By truck: the least time from its end to the day's. */
  readonly tail: Float64Array;
  /** Every time of a schedule that wastes none is a multiple of this; 0 if the data have no such measure. */
  readonly timeStep: number;

  private readonly instance: Instance;
  private readonly jobs: Job[];
  /** The loading that `leastWork` leaves out, and that some truck must do. */
  private readonly unassigned: number;
  private readonly modes: Record<string, number> = { flexible: 0, in: 0, out: 0 };
  private readonly chain: number;
  private readonly known = new Map<string, number>();

  constructor(instance: Instance) {
    const {
      trucks,
      doors,
      isOut,
      release,
      work,
      lines,
      supply,
      demand,
      demandsOf,
      minutesPerPallet,
      changeover,
      travel,
    } = instance;
    this.instance = instance;
    const { usable } = instance;
    for (const door of usable) this.modes[doors[door].mode]++;
    const gaps = usable.flatMap((from) =>
      usable
        .filter((to) => doors[from].mode !== 'out' && doors[to].mode !== 'in')
        .map((to) => (from === to ? changeover : travel[from * doors.length + to])),
    );
    const gap = Math.min(...gaps);
    this.leastWork = work.slice();
    this.earliestEnd = release.map((time, truck) => (isOut[truck] ? 0 : time + work[truck]));
    this.tail = new Float64Array(trucks.length);
    let [chain, loading] = [0, 0];

    demandsOf.forEach((demands, pool) => {
      const real = range(instance.firstSupply[pool + 1] - instance.firstSupply[pool])
        .map((index) => instance.firstSupply[pool] + index)
        .filter((line) => supply.truck[line] !== NOBODY)
        .map((line) => ({ truck: supply.truck[line], pallets: supply.pallets[line] }))
        .sort((one, other) => this.earliestEnd[one.truck] - this.earliestEnd[other.truck]);
      const sizes = demands.map((line) => demand.pallets[line]).sort((one, other) => one - other);
      const [brought, wanted] = [sum(real, ({ pallets }) => pallets), sum(sizes, Number)];
      const moving = Math.min(brought, wanted);
      loading += moving * minutesPerPallet[pool];
      let earlier = 0;
      for (const { truck, pallets } of real) {
        const own = moving - (brought - pallets);
        if (own > 0)
          this.tail[truck] = Math.max(this.tail[truck], gap + minutesPerPallet[pool] * fairShare(own, sizes));
        if (moving > earlier) {
          const last = instance.isSequential ? fairShare(moving - earlier, sizes) : 1;
          chain = Math.max(chain, this.earliestEnd[truck] + gap + minutesPerPallet[pool] * last);
        }
        earlier += pallets;
      }
      for (const line of demands) {
        const truck = demand.truck[line];
        let sure = Math.max(0, demand.pallets[line] - (wanted - moving));
        this.leastWork[truck] -= (demand.pallets[line] - sure) * minutesPerPallet[pool];
        for (const { truck: feeder, pallets } of real) {
          if (sure <= 0) break;
          const done = this.earliestEnd[feeder] + gap + minutesPerPallet[pool] * (instance.isSequential ? sure : 1);
          this.earliestEnd[truck] = Math.max(this.earliestEnd[truck], done);
          sure -= pallets;
        }
      }
    });

    this.jobs = trucks.map((_, truck) => {
      const end = (this.earliestEnd[truck] = Math.max(this.earliestEnd[truck], release[truck] + this.leastWork[truck]));
      chain = Math.max(chain, end + this.tail[truck]);
      // Whatever waiting an outbound truck does can be thought of as done before its loading.
      return { head: Math.max(release[truck], end - work[truck]), work: this.leastWork[truck], tail: this.tail[truck] };
    });
    this.chain = chain;
    this.unassigned = Math.max(0, loading - sum(lines.keys(), (truck) => isOut[truck] * this.leastWork[truck]));
    this.timeStep = commonMeasure([...release, ...work, ...minutesPerPallet, changeover, ...gaps]);
  }

  /** For at most `count` doors. Infinite if so few cannot take every truck. */
  onDoors(count: number): number {
    const { modes } = this;
    const flexible = Math.min(count, modes.flexible);
    const oneWay = Math.min(count - flexible, modes.in + modes.out);
    const mixes = range(oneWay + 1)
      .filter((inward) => inward <= modes.in && oneWay - inward <= modes.out)
      .map((inward) => this.onMix({ flexible, in: inward, out: oneWay - inward }));
    return this.roundUp(Math.max(this.chain, this.workload('all', flexible + oneWay), Math.min(...mixes)));
  }

  /** For so many doors of each mode. */
  onMix({ flexible = 0, in: inward = 0, out = 0 }: Partial<Record<string, number>>): number {
    return Math.max(this.workload('in', flexible + inward), this.workload('out', flexible + out));
  }

  onThese(open: number[]): number {
    const modes = groupBy(open, (door) => this.instance.doors[door].mode);
    return this.onMix(Object.fromEntries([...modes].map(([mode, { length }]) => [mode, length])));
  }

  roundUp(bound: number): number {
    return this.timeStep > 0 ? Math.max(bound, Math.ceil(bound / this.timeStep - 1e-3) * this.timeStep) : bound;
  }

  /** The trucks that cannot start before some time share the doors, each of which waits for its first. */
  private workload(side: 'in' | 'out' | 'all', doors: number): number {
    const key = `${side} ${doors}`;
    const known = this.known.get(key);
    if (known !== undefined) return known;
    const { isOut, changeover } = this.instance;
    const jobs = this.jobs
      .filter((_, truck) => side === 'all' || isOut[truck] === Number(side === 'out'))
      .sort((one, other) => one.head - other.head);
    let [bound, total] = [0, 0];
    const tails: number[] = [];
    for (let first = jobs.length - 1; first >= 0; first--) {
      total += jobs[first].work + changeover + (first === 0 && side !== 'in' ? this.unassigned : 0);
      const { tail } = jobs[first];
      tails.splice(tails.findLastIndex((other) => other <= tail) + 1, 0, tail);
      if (tails.length > doors) tails.pop();
      // Fewer doors may be better than waiting at one for a truck that comes very late.
      let [least, ends] = [Infinity, 0];
      for (let used = 1; used <= tails.length; used++) {
        ends += jobs[first + used - 1].head + tails[used - 1] - changeover;
        least = Math.min(least, (total + ends) / used);
      }
      bound = Math.max(bound, least);
    }
    this.known.set(key, bound);
    return bound;
  }
}

/** The most that one taker must take, if `pallets` are shared as evenly as the takers' ascending `sizes` allow. */
function fairShare(pallets: number, sizes: number[]): number {
  let rest = pallets;
  for (const [index, size] of sizes.entries()) {
    const share = Math.ceil(rest / (sizes.length - index));
    if (share <= size) return share;
    rest -= size;
  }
  return 0;
}

const FINEST_STEP = 1 / 48_000;

/** Seconds, hundredths and their halves and quarters all are multiples of `FINEST_STEP`. */
function commonMeasure(times: number[]): number {
  const divisor = (one: number, other: number): number => (other === 0 ? one : divisor(other, one % other));
  const steps = times.map((time) => time / FINEST_STEP);
  if (steps.some((count) => Math.abs(count - Math.round(count)) > 1e-6)) return 0;
  const timeStep = steps.map(Math.round).reduce(divisor, 0) * FINEST_STEP;
  return timeStep >= 1e-3 ? timeStep : 0;
}
