import { type PointerEvent, useMemo, useState } from 'react';
import { lookUp, sum } from '../../../../core/collections.ts';
import { TOLERANCE } from '../../../../core/planner.ts';
import type { FloorProblem, Location, Retailer } from '../../../../planners/floor/problem.ts';
import { isSameRun, runFrom, runThrough } from '../../../../planners/floor/rules/runs.ts';
import { type LayoutView, planOf, viewLayout } from '../../../../planners/floor/view.ts';
import { locationAt, startDrag } from './drag.ts';

interface RetailerDrag {
  /** The layout as it would be if the retailer were dropped now. */
  shown: LayoutView;
  /** While it is dragged, the locations where it has room. */
  inviting?: ReadonlySet<Location>;
  /** `location` is where it was taken hold of, if on the map. */
  grab: (event: PointerEvent, retailer: string, location?: string) => void;
}

/** Every run that the rules allow it, and whether that has room while all others stay as they are. */
export function optionsFor(
  problem: FloorProblem,
  view: LayoutView,
  retailer: Retailer,
): { run: Location[]; hasRoom: boolean }[] {
  const demand = retailer.demand_pallets;
  const free = ({ index, room }: Location): number =>
    room - sum(view.locations[index].shares, ({ stand, pallets }) => (stand.retailer === retailer ? 0 : pallets));
  return problem.sequence.flatMap(({ index }) => {
    const run = demand > 0 ? runFrom(problem, index, demand) : null;
    return run ? { run, hasRoom: sum(run, free) >= demand - TOLERANCE && run.every((each) => free(each) > 0) } : [];
  });
}

export function useRetailerDrag(
  problem: FloorProblem,
  view: LayoutView,
  onDrop: (retailer: string, run: Location[]) => void,
): RetailerDrag {
  const [drag, setDrag] = useState<{ retailer: Retailer; run: Location[] | null } | null>(null);
  const [retailer, run] = [drag?.retailer, drag?.run];
  const shown = useMemo(
    () =>
      retailer && run
        ? viewLayout(problem, planOf(problem, new Map(view.runs).set(retailer.id, run), view.plan.pinned))
        : view,
    [problem, view, retailer, run],
  );
  const inviting = useMemo(
    () =>
      retailer && new Set(optionsFor(problem, view, retailer).flatMap((option) => (option.hasRoom ? option.run : []))),
    [problem, view, retailer],
  );

  function grab(event: PointerEvent, id: string, held?: string): void {
    const dragged = lookUp(problem.retailers, id);
    const offset = Math.max(0, view.runs.get(id)?.findIndex((location) => location.id === held) ?? 0);
    let target: Location[] | null | undefined;
    startDrag(event, {
      onMove(move) {
        const under = problem.locations.get(locationAt(move) ?? '');
        const isOnMap = (move.target as Element).closest?.('.map');
        // Over an aisle it stays where it last was, so that the figures do not flicker.
        const next = under
          ? runThrough(problem, under, dragged.demand_pallets, offset)
          : isOnMap
            ? (target ?? null)
            : null;
        if (target !== undefined && isSameRun(next ?? [], target ?? [])) return;
        target = next;
        setDrag({ retailer: dragged, run: next });
      },
      onEnd(isDone) {
        if (isDone && target && !isSameRun(target, view.runs.get(id))) onDrop(id, target);
        setDrag(null);
      },
    });
  }
  return { shown, inviting, grab };
}
