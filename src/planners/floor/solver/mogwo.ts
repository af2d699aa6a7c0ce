/** The multi-objective grey wolf optimiser of Mirjalili and others (2016), as the paper applies it. */
import type { Random } from '../../../toolkit/random.ts';
import { type Candidate, Decoder } from './keys/decoder.ts';
import { GridArchive } from './keys/grid-archive.ts';
import { runRounds } from './keys/rounds.ts';
import { PARAMETERS } from './parameters.ts';
import { floorSolver } from './run.ts';

const { keys: KEYS, mogwo: MOGWO } = PARAMETERS;

export const solveMogwo = floorSolver(async (run) => {
  const { random } = run;
  const decoder = new Decoder(run);
  const archive = new GridArchive(random);
  await runRounds(run, async (budget) => {
    const pack = await decoder.firstPopulation(KEYS.population);
    for (const wolf of pack) archive.add(wolf);
    budget.enter('hunting');
    while (!budget.isOver()) {
      run.reportIfDue();
      const a = MOGWO.firstA * (1 - budget.progress());
      for (let wolf = 0; wolf < pack.length && !budget.isOver(); wolf++)
        pack[wolf] = decoder.decode(hunt(pack[wolf].keys, archive.leaders(), a, random));
      for (const wolf of pack) archive.add(wolf);
      budget.spend(1);
    }
  });
});

/** The paper's equations 19 to 23: the mean of three steps, each around one leader. */
export function hunt(keys: Float32Array, leaders: Candidate[], a: number, random: Pick<Random, 'next'>): Float32Array {
  const next = new Float32Array(keys.length);
  const [alpha, beta, delta] = leaders.map((leader) => leader.keys);
  const around = (prey: number, wolf: number): number => {
    // Drawing takes most of the time, so one draw is cut into r1 and r2.
    const draw = random.next() * 65_536;
    const whole = Math.floor(draw);
    return prey - a * (whole / 32_768 - 1) * Math.abs(2 * (draw - whole) * prey - wolf);
  };
  for (let at = 0; at < keys.length; at++) {
    const mean = (around(alpha[at], keys[at]) + around(beta[at], keys[at]) + around(delta[at], keys[at])) / 3;
    next[at] = mean < 0 ? 0 : mean > 1 ? 1 : mean;
  }
  return next;
}
