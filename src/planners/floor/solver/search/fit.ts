/** Finds room for everyone on a tight floor or, failing that, for as many pallets as it can. */
import { TOLERANCE } from '../../../../core/planner.ts';
import type { Budget } from '../../../../toolkit/budget.ts';
import { commonStep } from '../instance.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Run } from '../run.ts';
import { Annealing } from './annealing.ts';

const { fitting: FITTING } = PARAMETERS;

/** No layout can place more pallets than the archive's, by counting alone. */
export function isFullest({ instance, archive }: Run): boolean {
  return archive.missing <= Math.max(0, instance.totalDemand - instance.totalRoom) + TOLERANCE;
}

/** The archive must have a layout to start from. */
export async function fit(run: Run, budget: Budget): Promise<void> {
  const { instance, archive, random } = run;
  if (isFullest(run)) return;
  budget.enter('fitting');
  const annealing = new Annealing(instance, archive, random);
  const mayAllFit = instance.totalDemand <= instance.totalRoom + TOLERANCE;
  const step = commonStep(instance.demand);
  let failures = 0;
  for (let round = 0; !isFullest(run) && !budget.isOver(); round++) {
    const before = archive.missing;
    const mostMissing = mayAllFit && round % 2 === 0 ? 0 : Math.max(0, before - step);
    const { first, most } = FITTING.drawsPerRetailer;
    const draws = instance.retailers * Math.min(most, first * (1 + failures));
    const heat = FITTING.heat * FITTING.heatSpread ** (2 * random.next() - 1);
    annealing.run(
      random.pick(archive.points).firsts,
      { leastScore: 0, mostRoom: Infinity, mostMissing, heat, draws },
      budget,
    );
    // After a success, the next small step is likelier than the whole.
    if (archive.missing < before && mostMissing > 0) round--;
    else failures++;
    await run.exchange();
    run.reportIfDue();
  }
}
