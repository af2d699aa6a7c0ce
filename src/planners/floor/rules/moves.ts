/** The way from today's layout to another, in steps that a crew can take one after the other. */
import { groupBy, leastBy, lookUp, sum } from '../../../core/collections.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Translate } from '../../../core/text/message.ts';
import type { Assignment } from '../plan.ts';
import type { FloorProblem, Location, Retailer, Runs } from '../problem.ts';
import { isSameRun, runName, sharePallets } from './runs.ts';

/** `from` is today's run, empty for a retailer that is new; `to` is the plan's, empty for one that gets no room. */
export interface Move {
  /**
   * A `shift` keeps its run, and divides its pallets anew. Where retailers trade places, one goes `aside`, off the
   * floor's locations, and comes `back` in a later step.
   */
  kind: 'move' | 'shift' | 'aside' | 'back';
  retailer: Retailer;
  from: readonly Location[];
  to: readonly Location[];
  /** Where its pallets stand after this step. */
  shares: Assignment[];
  /** Of a step `aside`: those who are in its way. */
  waitsFor: string[];
}

/** A retailer that is not yet where it should be. `standing` is where its pallets are by now. */
interface Task extends Omit<Move, 'waitsFor'> {
  standing: Assignment[];
}

const palletsAt = (shares: readonly Assignment[], location: string): number =>
  shares.find((share) => share.location === location)?.pallets ?? 0;

/** Each step finds room for all its pallets. Empty if today's layout is not recorded. */
export function movesTo(problem: FloorProblem, runs: Runs): Move[] {
  if (problem.today.size === 0) return [];
  const [before, after] = [problem.today, runs].map((each) => sharePallets(problem, each));
  const tasks = tasksOf(problem, runs, before, after);
  const [loads, planned] = [before, after].map(loadsOf);
  // A location that was overfilled by hand may get as full as the plan has it.
  const roomIn = (location: string): number =>
    Math.max(lookUp(problem.locations, location).room, planned.get(location) ?? 0) - (loads.get(location) ?? 0);
  const tightSpots = ({ shares, standing }: Task): string[] =>
    shares.flatMap(({ location, pallets }) =>
      pallets - palletsAt(standing, location) > roomIn(location) + TOLERANCE ? location : [],
    );
  const inTheWayOf = (task: Task): Task[] => {
    const spots = tightSpots(task);
    const mustYield = ({ standing, shares }: Task): boolean =>
      spots.some((location) => palletsAt(standing, location) > palletsAt(shares, location));
    return tasks.filter((other) => other !== task && mustYield(other));
  };

  const moves: Move[] = [];
  function take(task: Task, kind: Move['kind'], shares: Assignment[], waitsFor: Task[] = []): void {
    const { retailer, from, to, standing } = task;
    moves.push({ kind, retailer, from, to, shares, waitsFor: waitsFor.map((other) => other.retailer.id) });
    for (const { location, pallets } of standing) loads.set(location, (loads.get(location) ?? 0) - pallets);
    for (const { location, pallets } of shares) loads.set(location, (loads.get(location) ?? 0) + pallets);
    tasks.splice(tasks.indexOf(task), 1);
  }
  while (tasks.length > 0) {
    const clear = tasks.find((task) => tightSpots(task).length === 0);
    if (clear) take(clear, clear.kind, clear.shares);
    else {
      const smallest = leastBy(circleFrom(tasks[0], inTheWayOf), ({ retailer }) => retailer.demand_pallets);
      take(smallest, 'aside', [], inTheWayOf(smallest));
      // First in line, so that it is in the aisle no longer than it must be.
      tasks.unshift({ ...smallest, kind: 'back', standing: [] });
    }
  }
  return moves;
}

function tasksOf({ retailers, today }: FloorProblem, runs: Runs, before: Assignment[], after: Assignment[]): Task[] {
  const [leaving, arriving] = [before, after].map((each) => groupBy(each, (share) => share.retailer));
  return [...retailers.values()].flatMap((retailer): Task[] => {
    const [from, to] = [today, runs].map((each) => each.get(retailer.id) ?? []);
    const [standing, shares] = [leaving, arriving].map((each) => each.get(retailer.id) ?? []);
    const kind = isSameRun(from, to) ? 'shift' : 'move';
    const isDone = kind === 'shift' && shares.every(({ pallets }, at) => pallets === standing[at].pallets);
    return isDone ? [] : [{ kind, retailer, from, to, standing, shares }];
  });
}

function loadsOf(shares: Assignment[]): Map<string, number> {
  const byLocation = groupBy(shares, (share) => share.location);
  return new Map([...byLocation].map(([location, own]) => [location, sum(own, (share) => share.pallets)]));
}

/** Where each has someone in its way, following them leads to some that wait for each other. */
function circleFrom(first: Task, inTheWayOf: (task: Task) => Task[]): Task[] {
  const path = [first];
  for (;;) {
    const [next] = inTheWayOf(path[path.length - 1]);
    if (path.includes(next)) return path.slice(path.indexOf(next));
    path.push(next);
  }
}

/** A step as the screen, the sheet and the workbook give it. The note may be empty. */
export function moveTexts(
  { kind, from, to, shares, waitsFor }: Move,
  t: Translate,
): Record<'from' | 'to' | 'note', string> {
  const division = shares.map(({ location, pallets }) => t('floor.moves.share', { location, pallets })).join(' · ');
  const notes = {
    move: to.length > 1 ? division : '',
    back: to.length > 1 ? division : '',
    shift: t('floor.moves.shifts', { division }),
    aside: t('floor.moves.waits', { retailers: waitsFor.join(', ') }),
  };
  return {
    from: kind === 'back' ? t('floor.moves.aside') : runName(from) || t('floor.moves.isNew'),
    to: kind === 'aside' ? t('floor.moves.aside') : runName(to) || t('floor.moves.noRoom'),
    note: notes[kind],
  };
}
