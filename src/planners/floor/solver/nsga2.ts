/** NSGA-II (Deb and others, 2002) on the grey wolves' encoding. */
import { range } from '../../../core/collections.ts';
import type { Random } from '../../../toolkit/random.ts';
import { covers, objectivesOf, type Point } from './archive.ts';
import type { Instance } from './instance.ts';
import { type Candidate, Decoder } from './keys/decoder.ts';
import { runRounds } from './keys/rounds.ts';
import { PARAMETERS } from './parameters.ts';
import { floorSolver } from './run.ts';

const { keys: KEYS, nsga2: NSGA2 } = PARAMETERS;

export const solveNsga2 = floorSolver(async (run) => {
  const { random, instance } = run;
  const decoder = new Decoder(run);
  let population = sortBestFirst(await decoder.firstPopulation(KEYS.population));
  // The population is in the order of the crowded comparison, so the lower index wins a tournament.
  const parent = (): Candidate =>
    population[Math.min(random.below(population.length), random.below(population.length))];
  run.budget.enter('generations');
  await runRounds(run, (budget) => {
    while (!budget.isOver()) {
      run.reportIfDue();
      const children: Candidate[] = [];
      while (children.length < KEYS.population && !budget.isOver())
        children.push(decoder.decode(breed(instance, parent().keys, parent().keys, random)));
      population = sortBestFirst([...children, ...population]).slice(0, KEYS.population);
      budget.spend(1);
    }
  });
});

/** Uniform crossover of whole rows, so that a retailer inherits its wishes intact; then a few keys mutate. */
function breed(
  { retailers, locations }: Instance,
  one: Float32Array,
  other: Float32Array,
  random: Random,
): Float32Array {
  const keys = one.slice();
  if (random.chance(NSGA2.crossoverRate))
    for (let row = 0; row < keys.length; row += locations)
      if (random.chance(NSGA2.rowRate)) keys.set(other.subarray(row, row + locations), row);
  do {
    // One location becomes a retailer's favourite, or its favourite falls back.
    const row = keys.subarray(random.below(retailers) * locations).subarray(0, locations);
    const top = Math.max(...row);
    if (random.chance(NSGA2.mutation.raiseRate))
      row[random.below(locations)] = Math.min(1, top + NSGA2.mutation.step * random.next());
    else row[row.indexOf(top)] *= random.next();
  } while (random.chance(NSGA2.mutation.againRate));
  if (random.chance(NSGA2.packingRate)) keys[keys.length - 1] = random.next();
  return keys;
}

/** By non-dominated rank, and within a rank by falling crowding distance. A copy ranks behind its original. */
export function sortBestFirst<Member extends Point>(members: Member[]): Member[] {
  const dominated = members.map((one, index) =>
    range(members.length).filter((at) => covers(one, members[at]) && (index < at || !covers(members[at], one))),
  );
  const dominatorCounts = members.map(() => 0);
  for (const at of dominated.flat()) dominatorCounts[at]++;
  const sorted: Member[] = [];
  let rank = range(members.length).filter((index) => dominatorCounts[index] === 0);
  while (rank.length > 0) {
    sorted.push(...sortByCrowding(rank.map((index) => members[index])));
    rank = rank.flatMap((index) => dominated[index].filter((at) => --dominatorCounts[at] === 0));
  }
  return sorted;
}

function sortByCrowding<Member extends Point>(rank: Member[]): Member[] {
  const entries = rank.map((member) => ({ member, values: objectivesOf(member), room: 0 }));
  for (const objective of range(3)) {
    const line = entries.toSorted((one, other) => one.values[objective] - other.values[objective]);
    const valueAt = (index: number): number => line[index].values[objective];
    const span = valueAt(line.length - 1) - valueAt(0);
    if (span <= 0) continue;
    line.forEach((entry, index) => {
      const isEnd = index === 0 || index === line.length - 1;
      entry.room += isEnd ? 1e9 : (valueAt(index + 1) - valueAt(index - 1)) / span;
    });
  }
  return entries.sort((one, other) => other.room - one.room).map(({ member }) => member);
}
