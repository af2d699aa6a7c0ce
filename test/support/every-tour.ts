/** Every way in which one truck can carry some orders, and what each costs. It is built from the checker's parts alone. */
import { sum } from '../../src/core/collections.ts';
import { checkAccess, checkCompany } from '../../src/planners/milkrun/check/access.ts';
import { routeCosts } from '../../src/planners/milkrun/check/cost.ts';
import { driveOf, Driver } from '../../src/planners/milkrun/check/driver.ts';
import { firstOpen } from '../../src/planners/milkrun/check/hours.ts';
import { rowShape } from '../../src/planners/milkrun/check/load.ts';
import { areAboardTogether, checkStops } from '../../src/planners/milkrun/check/stops.ts';
import { workAt } from '../../src/planners/milkrun/check/work.ts';

const TOLERANCE = 1e-6;

const subsets = (items) => items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
const without = (items, some) => items.filter((item) => !some.includes(item));
const idsOf = (orders) => orders.map((order) => order.id);

/** Every list of stops that collects and delivers the orders. */
function* everySequence(waiting, aboard, stops, collectFirst) {
  if (waiting.length + aboard.length === 0) yield stops;
  const isBound = (order) => collectFirst && !order.empties;
  // Under collect_first, a place's goods are handled all at once.
  const choices = (orders) => {
    const [bound, free] = [orders.filter(isBound), subsets(orders.filter((order) => !isBound(order)))];
    return bound.length === 0 ? free : free.flatMap((some) => [some, [...some, ...bound]]);
  };
  const deliverable = waiting.some(isBound) ? aboard.filter((order) => !isBound(order)) : aboard;
  const places = [...waiting.map((order) => order.supplier), ...deliverable.map((order) => order.destination)];
  for (const place of new Set(places)) {
    for (const pickup of choices(waiting.filter((order) => order.supplier === place))) {
      for (const deliver of choices(deliverable.filter((order) => order.destination === place))) {
        if (pickup.length + deliver.length === 0) continue;
        const stop = { place: place.id, pickup: idsOf(pickup), deliver: idsOf(deliver) };
        const stillAboard = [...without(aboard, deliver), ...pickup];
        yield* everySequence(without(waiting, pickup), stillAboard, [...stops, stop], collectFirst);
      }
    }
  }
}

/** Whether some order of the rides, front to back, fits the deck. */
function fitsDeck(type, rides, placed = []) {
  const fitsNext = (ride) => {
    const front = Math.max(0, ...placed.filter((other) => areAboardTogether(ride, other)).map(({ rear }) => rear));
    const rear = front + rowShape(ride.order, type).rows * ride.order.pallet.width_m;
    return rear <= type.length_m + TOLERANCE && fitsDeck(type, without(rides, [ride]), [...placed, { ...ride, rear }]);
  };
  return rides.length === 0 || rides.some(fitsNext);
}

/** All that a trip must keep whenever it is driven. */
function isAllowed(problem, type, stops) {
  let isBroken = stops.length > (type.max_stops ?? Infinity);
  const report = () => (isBroken = true);
  const rides = checkStops(problem, { stops }, report);
  checkAccess(problem, type, { stops }, rides, report);
  checkCompany(problem, rides, report);
  const isWithinPayload = (_, stop) =>
    sum(rides, ({ order, from, to }) => (from <= stop && stop < to ? order.pallets * order.pallet_kg : 0)) <=
    type.payload_kg + TOLERANCE;
  return !isBroken && stops.every(isWithinPayload) && fitsDeck(type, rides);
}

/** Returns a function that lists the tours for some orders, by their `floor`: the cost with no wait, rush or break. */
export function toursOf(problem, type) {
  const known = new Map();
  const tripsFor = (load) => {
    const key = idsOf(load).join();
    const others = without([...problem.orders.values()], load);
    const partsGroup = load.some(({ together }) => together && others.some((other) => other.together === together));
    if (!known.has(key)) {
      const sequences = partsGroup ? [] : [...everySequence(load, [], [], problem.settings.collect_first)];
      known.set(
        key,
        sequences.filter((stops) => isAllowed(problem, type, stops)),
      );
    }
    return known.get(key);
  };
  const everyTour = (orders, mostTrips) => {
    if (orders.length === 0) return [[]];
    return (mostTrips === 1 ? [orders] : subsets(orders).slice(1)).flatMap((load) => {
      const rests = everyTour(without(orders, load), mostTrips - 1);
      return tripsFor(load).flatMap((trip) => rests.map((rest) => [trip, ...rest]));
    });
  };
  return (orders) =>
    everyTour(orders, type.max_trips)
      .flatMap((trips) => measure(problem, type, trips) ?? [])
      .sort((one, other) => one.floor - other.floor);
}

/** Null if the tour is too long even on a clear road. */
function measure(problem, type, tripsStops) {
  let [here, km] = [type.start, 0];
  const steps = [];
  const trips = tripsStops.map((stops, trip) => {
    let legs = 0;
    const isLast = trip === tripsStops.length - 1;
    for (const stop of isLast && type.end !== null ? [...stops, { place: type.end }] : stops) {
      const [from, to] = [here ?? stop.place, stop.place].map((id) => problem.places.get(id));
      const leg = problem.roads.leg(type, from, to);
      const pause = trip > 0 && stop === stops[0] ? type.reload_min : 0;
      const work = stop.pickup && workAt(problem, type, stop);
      steps.push({ pause, drive: driveOf(problem, from, to, leg.minutes), work });
      [here, km, legs] = [stop.place, km + leg.km, legs + leg.cost];
    }
    return { stops, legs };
  });
  const driven = sum(steps, ({ drive }) => drive.minutes);
  const minutes = driven + sum(steps, ({ pause, work }) => pause + (work?.minutes ?? 0));
  if (isOver(km, type.max_km) || isOver(driven, type.max_driving_min) || isOver(minutes, type.max_shift_min))
    return null;
  const costFor = (minutesOut) => sum(routeCosts(problem, type, trips, minutesOut), (cost) => cost);
  return { type, trips, steps, costFor, floor: costFor(minutes) };
}

const isOver = (value, limit) => limit !== null && value > limit + TOLERANCE;

/** The first moment from `time` on at which the place is open and has a dock for the whole of the work. */
function firstChance(work, time, booked) {
  const begin = firstOpen(work.hours, time);
  if (begin === null || work.minutes === 0) return begin;
  const others = booked.filter(
    (other) =>
      other.place === work.place && other.leave > begin + TOLERANCE && other.begin < begin + work.minutes - TOLERANCE,
  );
  const isFull = (moment) =>
    others.filter((other) => other.begin <= moment && moment < other.leave - TOLERANCE).length >= work.place.docks;
  if (!others.some((other) => isFull(Math.max(begin, other.begin)))) return begin;
  return firstChance(work, Math.min(...others.map(({ leave }) => leave)), booked);
}

/** Null if it is late anywhere. */
function follow(problem, { type, steps }, setOff, booked) {
  const driver = new Driver(problem, type, setOff);
  const holds = [];
  let outSince = setOff;
  for (const step of steps) {
    const { pause, drive, work } = step;
    driver.time += pause;
    driver.drive(drive);
    if (!work) continue;
    const begin = firstChance(work, Math.max(work.from, driver.freeFor(work.minutes)), booked);
    const deadlines = [...work.collected.map((order) => order.pickup_by), ...work.delivered.map(({ due }) => due)];
    if (begin === null || deadlines.some((deadline) => isOver(begin, deadline))) return null;
    if (type.start === null && step === steps[0]) outSince = begin;
    driver.work(begin, work.minutes);
    if (work.minutes > 0) holds.push({ place: work.place, begin, leave: driver.time });
  }
  return isOver(driver.time, type.shift_end) ? null : { minutes: driver.time - outSince, driven: driver.driven, holds };
}

const GRID_MIN = 30;
/** A later start can be on time again, where it moves a break. */
const PATIENCE_MIN = 90;
const LAST_SET_OFF = 2 * 1440;

/**
 * The tour's least cost, and the docks that it then holds, beside those that are `booked`. Null if it cannot be driven.
 * Times of setting off are tried on a grid, and each kink or jump between two of them is closed in on by halving.
 * That assumes that kinks do not cancel within one step, and that a tour is on time from the shift's start or never.
 */
export function cheapestTiming(problem, tour, booked = []) {
  const { type, floor, costFor } = tour;
  let best = null;
  const attempt = (setOff) => {
    const day = follow(problem, tour, setOff, booked);
    if (day && !isOver(day.minutes, type.max_shift_min) && !isOver(day.driven, type.max_driving_min)) {
      if (!best || day.minutes < best.minutes - 1e-9) best = { ...day, cost: costFor(day.minutes) };
    }
    return { setOff, day };
  };
  const isDone = () => best !== null && best.cost <= floor + 1e-9;
  const closeIn = (early, late) => {
    if (isDone() || !(early.day || late.day) || late.setOff - early.setOff < 1e-7) return;
    const middle = attempt((early.setOff + late.setOff) / 2);
    const isStraight = (figure) => Math.abs(early.day[figure] + late.day[figure] - 2 * middle.day[figure]) < 1e-9;
    if (early.day && middle.day && late.day && isStraight('minutes') && isStraight('driven')) return;
    closeIn(early, middle);
    closeIn(middle, late);
  };
  let early = attempt(type.shift_start);
  let lastOnTime = early.day ? early.setOff : -Infinity;
  while (!isDone() && early.setOff < Math.min(LAST_SET_OFF, lastOnTime + PATIENCE_MIN)) {
    const late = attempt(early.setOff + GRID_MIN);
    closeIn(early, late);
    early = late;
    if (late.day) lastOnTime = late.setOff;
  }
  return best;
}
