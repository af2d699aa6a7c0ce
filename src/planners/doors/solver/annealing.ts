/** Simulated annealing on the queues of one number of doors. */
import { sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Budget } from '../../../toolkit/budget.ts';
import type { Random } from '../../../toolkit/random.ts';
import { Dock } from './dock.ts';
import type { Instance } from './instance.ts';
import { Moves } from './moves.ts';
import { PARAMETERS } from './parameters.ts';
import { type Goal, isBetter, type Layout, MINUTES_A_MOVE, type Schedule, type Score } from './schedule.ts';
import { Simulation } from './simulation.ts';

const { temperature: TEMPERATURE, annealing: ANNEALING, cost: COST } = PARAMETERS;

export interface RunOptions {
  goal: Goal;
  /** No schedule ends sooner. */
  bound: number;
  /** The first temperature, in mean stays. */
  firstTemperature: number;
  /** Tries many other transfers from the start. That pays where a few late trucks decide the day, and is noise elsewhere. */
  isEager?: boolean;
}

export class Annealing {
  readonly dock: Dock;
  readonly simulation: Simulation;
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly moves: Moves;
  /** The mean time for which a truck keeps a door. */
  readonly stay: number;
  /** By truck: it cannot end sooner, wherever it stands. */
  private readonly earliestEnd: Float64Array;
  private readonly hasHolds: boolean;
  private readonly hasDues: boolean;
  /** By door, of the layout that moves start from. */
  private readonly doorCost: Float64Array;
  private readonly trialCost: Float64Array;
  private readonly roughEnd: Float64Array;
  private lastDoor = 0;
  private trialLastDoor = 0;
  private trialMakespan = 0;
  private target = 0;
  private isOnLateness = false;
  private overrunWeight = 0;
  private latenessWeight = 0;

  constructor(instance: Instance, earliestEnd: Float64Array, random: Random) {
    const { trucks, doors, work, changeover, promised, home } = (this.instance = instance);
    this.earliestEnd = earliestEnd;
    this.random = random;
    this.dock = new Dock(instance);
    this.simulation = new Simulation(this.dock);
    this.moves = new Moves(this.dock, random);
    this.stay = sum(work, Number) / trucks.length + changeover || 1;
    this.hasHolds = promised.some(Number.isFinite) || home.some((door) => door >= 0);
    this.hasDues = instance.due.some(Number.isFinite);
    this.doorCost = new Float64Array(doors.length);
    this.trialCost = new Float64Array(doors.length);
    this.roughEnd = new Float64Array(trucks.length);
  }

  /** The best schedule that it meets; null if the start's queues cannot be worked through. */
  run(start: Layout & Score, { goal, bound, firstTemperature, isEager }: RunOptions, budget: Budget): Schedule | null {
    const { dock, simulation, moves, random, stay } = this;
    this.isOnLateness = goal === 'lateness';
    simulation.horizon = this.isOnLateness || this.hasHolds ? start.makespan : -Infinity;
    dock.load(start);
    if (!simulation.run()) return null;
    const movesBetweenLooks = ANNEALING.iterationsBetweenLooks * ANNEALING.movesPerIteration;
    const pinning = isEager ? ANNEALING.pins.eager : ANNEALING.pins.sparing;
    let [best, bestLayout] = [simulation.score(), dock.save()];
    const aimFor = (makespan: number): number =>
      this.isOnLateness ? Math.min(makespan, start.makespan) : Math.max(bound, makespan - COST.staysBelowBest * stay);
    const isDone = (): boolean =>
      this.isOnLateness ? best.lateness <= TOLERANCE && !isBetter(start, best) : best.makespan <= bound + TOLERANCE;
    this.target = aimFor(best.makespan);
    let cost = this.accept(this.costOfRun());

    while (!budget.isOver() && !isDone()) {
      const temperature = stay * firstTemperature * TEMPERATURE.cooling ** -budget.progress();
      if (this.hasDues && simulation.run()) {
        this.latenessWeight = this.isOnLateness ? 1 : (COST.latenessWeight * temperature) / stay;
        this.overrunWeight = COST.overrun.firstWeight * COST.overrun.growth ** budget.progress();
        cost = this.accept(this.costOfRun());
      }
      const pinRate = budget.progress() >= pinning.from || dock.pinTotal > 0 ? pinning.rate : 0;
      const pinCost = pinning.cost * temperature;
      for (let tried = 0; tried < movesBetweenLooks; tried++) {
        const pins = dock.pinTotal;
        if (!this.move(pinRate)) continue;
        const limit = cost + random.allowance(temperature) - pinCost * (dock.pinTotal - pins);
        const isPromising = moves.one < 0 || this.roughCost(cost) <= limit || random.chance(ANNEALING.unfilteredRate);
        const trial = isPromising && simulation.run() ? this.costOfRun() : Infinity;
        const toBeat = best.makespan + (best.lateness > 0 ? TOLERANCE : -TOLERANCE);
        if (trial < Infinity && (this.hasHolds || this.trialMakespan < toBeat)) {
          const score = simulation.score();
          if (isBetter(score, best)) {
            [best, bestLayout] = [score, dock.save()];
            this.target = aimFor(best.makespan);
            cost = this.accept(this.costOfRun());
            continue;
          }
        }
        if (trial <= limit) cost = this.accept(trial);
        else moves.undo();
      }
      budget.spend(ANNEALING.iterationsBetweenLooks);
    }
    dock.load(bestLayout);
    return simulation.schedule();
  }

  private move(pinRate: number): boolean {
    const { moves, random } = this;
    let kind = random.next();
    if ((kind -= pinRate) < 0) return moves.repin();
    if ((kind -= ANNEALING.relocateRate) < 0) return moves.relocate();
    const door = random.chance(ANNEALING.lastDoorRate) ? this.lastDoor : random.pick(this.dock.open);
    return kind < (this.isOnLateness ? ANNEALING.reorderRate.lateness : ANNEALING.reorderRate.makespan)
      ? moves.reorder(door)
      : moves.trade(door);
  }

  private accept(cost: number): number {
    this.moves.end.set(this.simulation.staging.end);
    this.moves.awaited.set(this.simulation.awaited);
    this.doorCost.set(this.trialCost);
    this.lastDoor = this.trialLastDoor;
    return cost;
  }

  private costOfRun(): number {
    const { open, queues, length } = this.dock;
    const { end } = this.simulation.staging;
    let cost = 0;
    this.trialCost.fill(0);
    this.trialMakespan = -1;
    for (const door of open) {
      cost += this.trialCost[door] = this.costAt(door, end);
      const last = length[door] > 0 ? end[queues[door][length[door] - 1]] : 0;
      if (last <= this.trialMakespan) continue;
      this.trialMakespan = last;
      this.trialLastDoor = door;
    }
    return cost;
  }

  /** What the last move would cost if its doors never waited for pallets, and no other door changed. It rules out most. */
  private roughCost(cost: number): number {
    const { one, other } = this.moves;
    return cost + this.roughChange(one) + (other === one ? 0 : this.roughChange(other));
  }

  private roughChange(door: number): number {
    const { release, work, changeover } = this.instance;
    const { earliestEnd, roughEnd } = this;
    const queue = this.dock.queues[door];
    for (let place = 0, free = 0; place < this.dock.length[door]; place++) {
      const truck = queue[place];
      roughEnd[truck] = Math.max(Math.max(free, release[truck]) + work[truck], earliestEnd[truck]);
      free = roughEnd[truck] + changeover;
    }
    return this.costAt(door, roughEnd) - this.doorCost[door];
  }

  /** Every door that ends after the target counts, and not just the last, so that the search has a slope to follow. */
  private costAt(door: number, end: Float64Array): number {
    const queue = this.dock.queues[door];
    const length = this.dock.length[door];
    const over = Math.max(
      -COST.mostStaysEarly * this.stay,
      length > 0 ? end[queue[length - 1]] - this.target : -Infinity,
    );
    let cost: number;
    if (this.isOnLateness) cost = over > TOLERANCE ? this.overrunWeight * over : 0;
    else cost = COST.slope * over + (over > 0 ? over + (COST.square * over * over) / this.stay : 0);
    if (!this.hasDues && !this.hasHolds) return cost;
    const { due, promised, home } = this.instance;
    for (let place = 0; place < length; place++) {
      const truck = queue[place];
      cost += this.latenessWeight * Math.max(0, end[truck] - due[truck]);
      cost += COST.slipWeight * Math.max(0, end[truck] - promised[truck]);
      if (home[truck] >= 0 && home[truck] !== door) cost += MINUTES_A_MOVE * this.dock.open.length;
    }
    return cost;
  }
}
