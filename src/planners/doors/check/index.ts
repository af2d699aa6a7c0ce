/** The rules of a door plan. It shares no evaluation code with the scheduler or the searches. */
import { byId, groupBy, lookUp, sum } from '../../../core/collections.ts';
import { agrees, TOLERANCE, type Violation } from '../../../core/planner.ts';
import type { Params } from '../../../core/text/message.ts';
import { type Consignment, type DockTruck, type Door, type DoorsProblem, Tally } from '../model.ts';
import type { DoorsPlan, Stay } from '../plan.ts';
import type { doorsText } from '../text/en.ts';

export type Rule = keyof typeof doorsText.rule;

export interface DoorsViolation extends Violation {
  rule: Rule;
  truck?: string;
}

type Report = (rule: Rule, params: Params & { truck?: string }) => void;

/** The relative part allows for the rounding in sums of very long times. */
const exceeds = (time: number, limit: number): boolean => time > limit + TOLERANCE + 1e-13 * Math.abs(limit);

const admits = ({ mode }: Door, { direction }: DockTruck): boolean => mode !== (direction === 'in' ? 'out' : 'in');

/** The time that is given there, or else back; otherwise along both axes, if the doors have positions. */
function forkliftMinutes({ doorTimes, settings }: DoorsProblem, from: Door, to: Door): number {
  if (from.id === to.id) return 0;
  const given = doorTimes.get(from.id)?.get(to.id) ?? doorTimes.get(to.id)?.get(from.id);
  const metres = sum(['x_m', 'y_m'] as const, (axis) => Math.abs((from[axis] ?? NaN) - (to[axis] ?? NaN)));
  return given ?? (Number.isNaN(metres) ? 0 : metres / settings.forklift_m_min);
}

export function checkPlan(problem: DoorsProblem, plan: DoorsPlan): DoorsViolation[] {
  const violations: DoorsViolation[] = [];
  const report: Report = (rule, params) =>
    violations.push({ rule, truck: params.truck, message: { key: `doors.rule.${rule}`, params } });
  const stays = checkStays(problem, plan, report);
  checkChangeovers(problem, [...stays.values()], report);
  const moves = checkTransfers(problem, plan, stays, report);
  checkAmounts(problem, moves, stays, report);
  checkHandling(problem, moves, stays, report);

  const makespan = Math.max(0, ...plan.trucks.map(({ end }) => end));
  const doors = new Set(plan.trucks.map(({ door }) => door)).size;
  if (!agrees(plan.makespan, makespan)) report('makespan', { stated: plan.makespan, actual: makespan });
  if (plan.doorsUsed !== doors) report('doors-used', { stated: plan.doorsUsed, actual: doors });
  if (plan.lowerBound !== null && plan.lowerBound > makespan && !agrees(plan.lowerBound, makespan))
    report('lower-bound', { stated: plan.lowerBound, actual: makespan });
  return violations;
}

/** Returns the stays that name a known truck and door. */
function checkStays({ trucks, doors }: DoorsProblem, plan: DoorsPlan, report: Report): Map<string, Stay> {
  const reported = new Map(plan.arrivals?.map(({ truck, time }) => [truck, time]));
  const closed = new Set(plan.closedDoors);
  const stays = new Map<string, Stay>();
  for (const stay of plan.trucks) {
    const [truck, door] = [trucks.get(stay.id), doors.get(stay.door)];
    const where = { truck: stay.id, door: stay.door };
    if (!truck) report('unknown-truck', where);
    else if (!door) report('unknown-door', where);
    else if (stays.has(stay.id)) report('repeated-truck', where);
    else {
      stays.set(stay.id, stay);
      if (stay.begun) continue;
      if (!admits(door, truck)) report('door-mode', where);
      if (closed.has(door.id)) report('door-closed', where);
      const arrival = reported.get(truck.id) ?? truck.arrival.planned;
      if (exceeds(arrival, stay.start)) report('arrival', { ...where, minutes: arrival - stay.start, arrival });
    }
  }
  const listed = byId(plan.trucks);
  const open = [...doors.values()].filter(({ id }) => !closed.has(id));
  for (const truck of trucks.values())
    if (!listed.has(truck.id) && open.some((door) => admits(door, truck))) report('missing-truck', { truck: truck.id });
  return stays;
}

function checkChangeovers({ changeover }: DoorsProblem, stays: Stay[], report: Report): void {
  for (const [door, queue] of groupBy(stays, (stay) => stay.door)) {
    queue.sort((one, other) => one.start + one.end - other.start - other.end);
    let last = queue[0];
    for (const stay of queue.slice(1)) {
      const where = { truck: stay.id, other: last.id, door };
      if (exceeds(last.end, stay.start)) report('overlap', where);
      else if (exceeds(last.end + changeover.planned, stay.start))
        report('changeover', { ...where, minutes: stay.start - last.end, limit: changeover.planned });
      if (stay.end >= last.end) last = stay;
    }
  }
}

/** Returns the transfers that make sense by themselves. */
function checkTransfers(
  problem: DoorsProblem,
  plan: DoorsPlan,
  stays: Map<string, Stay>,
  report: Report,
): Consignment[] {
  return plan.transfers.flatMap((transfer) => {
    const [from, to] = [transfer.from, transfer.to].map((id) => (stays.has(id) ? problem.trucks.get(id) : undefined));
    const product = problem.products.get(transfer.product);
    const { pallets } = transfer;
    if (!product) report('unknown-product', transfer);
    else if (from?.direction !== 'in' || to?.direction !== 'out') report('transfer-trucks', transfer);
    else {
      if (!Number.isInteger(pallets) || pallets < 0) report('whole-pallets', transfer);
      if (pallets > 0) return { from, to, product, pallets };
    }
    return [];
  });
}

function checkAmounts(problem: DoorsProblem, moves: Consignment[], stays: Map<string, Stay>, report: Report): void {
  const [moved, between] = [new Tally(), new Tally()];
  for (const { from, to, product, pallets } of moves) {
    moved.add(pallets, from.id, product.id);
    moved.add(pallets, to.id, product.id);
    between.add(pallets, from.id, to.id, product.id);
  }
  // By truck and product: the bound pallets that did not go where they are bound.
  const withheld = new Tally();
  const honoured = new Tally();
  for (const { from, to, product, pallets } of problem.bindings.filter((line) => stays.has(line.from.id))) {
    const sent = Math.min(pallets, between.get(from.id, to.id, product.id));
    for (const { id } of [from, to]) withheld.add(pallets - sent, id, product.id);
    honoured.add(sent, to.id, product.id);
  }
  for (const [[truck, product], pallets] of moved.entries()) {
    const { direction, loads } = lookUp(problem.trucks, truck);
    const limit = loads.get(lookUp(problem.products, product)) ?? 0;
    if (pallets > limit) report(direction === 'in' ? 'supply' : 'demand', { truck, product, pallets, limit });
  }

  const spare = new Tally();
  const lacking: { truck: string; product: string; pallets: number }[] = [];
  for (const { id: truck, begun } of stays.values()) {
    const { direction, loads } = lookUp(problem.trucks, truck);
    for (const [{ id: product }, listed] of loads) {
      const [rest, held] = [listed - moved.get(truck, product), withheld.get(truck, product)];
      if (direction === 'in') {
        spare.add(Math.max(0, rest - held), product);
        if (rest >= 0 && rest < held) report('bound-elsewhere', { truck, product });
      } else if (!begun) {
        if (held > 0 && honoured.get(truck, product) < listed) report('bound-left', { truck, product });
        else if (rest > 0) lacking.push({ truck, product, pallets: rest });
      }
    }
  }
  for (const lack of lacking) if (spare.get(lack.product) > 0) report('short-load', lack);
}

function checkHandling(problem: DoorsProblem, moves: Consignment[], stays: Map<string, Stay>, report: Report): void {
  const incoming = groupBy(moves, ({ to }) => to.id);
  const doorOf = (stay: Stay): Door => lookUp(problem.doors, stay.door);
  for (const stay of stays.values()) {
    const { id: truck, direction, loads } = lookUp(problem.trucks, stay.id);
    const lots = [...groupBy(incoming.get(truck) ?? [], ({ from }) => lookUp(stays, from.id))]
      .map(([feeder, lines]) => ({
        other: feeder.id,
        ready: feeder.end + forkliftMinutes(problem, doorOf(feeder), doorOf(stay)),
        minutes: sum(lines, ({ product, pallets }) => pallets * product.handling.out.planned),
      }))
      .sort((one, other) => one.ready - other.ready);
    const limit =
      direction === 'in'
        ? sum(loads, ([product, pallets]) => pallets * product.handling.in.planned)
        : sum(lots, ({ minutes }) => minutes);
    if (exceeds(stay.start + limit, stay.end)) {
      report('handling', { truck, minutes: stay.end - stay.start, limit });
      continue;
    }
    const tooLate = lots.filter(({ ready, minutes }) => exceeds(ready + minutes, stay.end));
    for (const { other, ready } of tooLate) report('lot-ready', { truck, other, ready, end: stay.end });
    if (tooLate.length > 0 || problem.settings.loading_rule === 'overlapped') continue;
    const loaded = lots.reduce((time, { ready, minutes }) => Math.max(time, ready) + minutes, stay.start);
    if (exceeds(loaded, stay.end)) report('sequential', { truck, minutes: loaded - stay.end });
  }
}
