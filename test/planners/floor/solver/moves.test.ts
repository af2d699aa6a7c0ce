import { expect, test } from 'vitest';
import { buildProblem } from '../../../../src/planners/floor/problem.ts';
import { valuesOf } from '../../../../src/planners/floor/rules/objectives.ts';
import { Instance } from '../../../../src/planners/floor/solver/instance.ts';
import { Layout } from '../../../../src/planners/floor/solver/layout.ts';
import { hunt } from '../../../../src/planners/floor/solver/mogwo.ts';
import { sortBestFirst } from '../../../../src/planners/floor/solver/nsga2.ts';
import { Change } from '../../../../src/planners/floor/solver/search/change.ts';
import { construct } from '../../../../src/planners/floor/solver/search/construct.ts';
import { Neighbourhood } from '../../../../src/planners/floor/solver/search/neighbourhood.ts';
import { Random } from '../../../../src/toolkit/random.ts';
import { plantedFloor } from '../../../support/floor-cases.ts';

test('a change does what it predicts, and leaves the layout as one built afresh', () => {
  const { tables, packed } = plantedFloor(4, {
    lanes: 3,
    positions: 7,
    capacities: [4, 6, 10],
    largest: 20,
    fill: 0.8,
  });
  const problem = buildProblem({ ...tables, current_layout: packed });
  const instance = new Instance(problem);
  const [layout, fresh, random] = [construct(new Layout(instance), []), new Layout(instance), new Random(1)];
  const change = new Change(layout);
  const neighbourhood = new Neighbourhood(layout, change, random);
  neighbourhood.allowFrom(0);
  neighbourhood.mayLeaveOut = true;
  const state = ({ distance, usedRoom, missing, moves, penalty, overfull }) => ({
    distance,
    usedRoom,
    missing,
    moves,
    penalty,
    overfull,
  });

  for (let made = 0; made < 1500;) {
    if (!neighbourhood.draw(random.below(instance.retailers))) continue;
    made++;
    const before = state(layout);
    change.weighRoom();
    const visits = change.weighVisits();
    change.apply();
    expect(layout.distance - before.distance).toBeCloseTo(change.shipping + visits, 6);
    expect(change.leastVisits).toBeLessThanOrEqual(visits);
    expect(change.penalty).toBeLessThanOrEqual(layout.penalty - before.penalty);
    expect(state(layout)).toMatchObject({
      usedRoom: before.usedRoom + change.usedRoom,
      missing: before.missing + change.missing,
      moves: before.moves + change.moves,
    });
    if (layout.penalty > 12) change.undo();
    expect(state(layout)).toEqual({ ...state(fresh.reset(layout.first)), distance: expect.closeTo(fresh.distance, 6) });
  }

  const runs = instance.members.flatMap(({ id }, retailer) => {
    const first = layout.first[retailer];
    return first < 0
      ? []
      : [[id, problem.sequence.slice(first, instance.last[retailer * instance.locations + first] + 1)]];
  });
  expect(layout.distance).toBeCloseTo(valuesOf(problem, new Map(runs)).distance, 6);
});

test('a wolf moves to the mean of its steps around the three leaders', () => {
  // r1 = 0.75 and r2 = 0.25, so with a = 1, A = 0.5 and C = 0.5.
  const random = { next: () => 0.75 + 0.25 / 65_536 };
  const leaders = [1, 0.5, 0].map((key) => ({ keys: Float32Array.of(key) }));
  // From 0.5, the steps end at 1 - 0, at 0.5 - 0.125 and at 0 - 0.25.
  expect(hunt(Float32Array.of(0.5), leaders, 1, random)[0]).toBeCloseTo(1.125 / 3);
});

test('NSGA-II sorts by rank, and within a rank puts the crowded last', () => {
  const member = (name, distance, usedRoom, missing = 0) => ({ name, distance, usedRoom, satisfaction: 50, missing });
  const members = [
    member('short', 0, 0, 1),
    member('beaten', 3, 9),
    member('crowded', 1, 9),
    member('lonely', 2, 8),
    member('end', 0, 10),
    member('other end', 10, 0),
  ];
  expect(sortBestFirst(members).map(({ name }) => name)).toEqual([
    'end',
    'other end',
    'lonely',
    'crowded',
    'beaten',
    'short',
  ]);
});
