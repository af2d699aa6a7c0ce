/** The paper's particle swarm on random keys. Each process flies a swarm of its own. */
import { range } from '../../../core/collections.ts';
import { Random } from '../../../toolkit/random.ts';
import type { Outcome, SolverContext } from '../../../toolkit/solver.ts';
import type { NetworkProblem } from '../model.ts';
import type { NetworkPlan } from '../plan.ts';
import { indexedPlanOf } from './indexed-plan.ts';
import { KeyDecoder } from './key-decoder.ts';
import { PARAMETERS } from './parameters.ts';
import { Run } from './run.ts';
import { trimToLimits } from './search/trim.ts';

const { pso: PSO } = PARAMETERS;

interface Particle {
  keys: Float32Array;
  speed: Float32Array;
  bestKeys: Float32Array;
  bestValue: number;
}

export async function solvePso(problem: NetworkProblem, context: SolverContext<NetworkPlan>): Promise<Outcome> {
  const { budget, seed, worker, workers } = context;
  const run = new Run(problem, context);
  if (run.isTrivial) return run.finish();
  const { instance } = run;
  const random = new Random(seed, worker);
  const decoder = new KeyDecoder(instance);
  const { size } = decoder;
  const leader = { keys: new Float32Array(size), value: Infinity, foundIn: 0 };
  const evaluate = (particle: Particle, iteration: number): void => {
    // The first is sure to lead, and a large case should not wait for it twice.
    const first = leader.value === Infinity ? decoder.decodeWithRoutes(particle.keys) : null;
    const value = first?.value ?? decoder.decode(particle.keys);
    budget.spend(1);
    if (value >= particle.bestValue) return;
    particle.bestValue = value;
    particle.bestKeys.set(particle.keys);
    if (value >= leader.value) return;
    leader.keys.set(particle.keys);
    [leader.value, leader.foundIn] = [value, iteration];
    const { routes } = first ?? decoder.decodeWithRoutes(particle.keys);
    run.offer(indexedPlanOf(instance, trimToLimits(instance, routes)));
  };

  budget.enter('first plan');
  const swarm: Particle[] = [];
  for (const index of range(Math.max(PSO.leastParticles, Math.min(PSO.particles, Math.floor(PSO.mostKeys / size))))) {
    if (index > 0 && budget.isOver()) break;
    const keys = new Float32Array(size);
    for (let at = 0; at < size; at++) keys[at] = random.next();
    swarm.push({ keys, speed: new Float32Array(size), bestKeys: keys.slice(), bestValue: Infinity });
    evaluate(swarm[index], 0);
    if (index > 0) continue;
    await run.share();
    if (worker === workers - 1) run.findBound(budget.part(PSO.boundShare));
    budget.enter('swarm');
  }
  for (
    let iteration = 1;
    iteration <= PSO.iterations && iteration - leader.foundIn <= PSO.mostWithoutGain;
    iteration++
  ) {
    await run.share();
    // The inertia falls all the way even if the time ends first.
    const inertia = 1 - Math.max(iteration / PSO.iterations, budget.progress());
    for (const particle of swarm) {
      if (budget.isOver()) return run.finish();
      move(particle, leader.keys, inertia, random);
      if (random.chance(PSO.mutationRate)) mutate(particle.keys, random);
      evaluate(particle, iteration);
    }
  }
  return run.finish();
}

function move({ keys, speed, bestKeys }: Particle, leader: Float32Array, inertia: number, random: Random): void {
  for (let at = 0; at < keys.length; at++) {
    const pull =
      PSO.pull.own * random.next() * (bestKeys[at] - keys[at]) +
      PSO.pull.swarm * random.next() * (leader[at] - keys[at]);
    speed[at] = Math.max(-PSO.topSpeed, Math.min(PSO.topSpeed, inertia * speed[at] + pull));
    const key = keys[at] + speed[at];
    // It bounces, since keys that stick to a wall would tie.
    keys[at] = key < 0 ? -key : key > 1 ? 2 - key : key;
  }
}

/** Draws some keys afresh: mostly a few, and at times up to all. */
function mutate(keys: Float32Array, random: Random): void {
  for (let count = Math.ceil(keys.length ** random.next()); count > 0; count--)
    keys[random.below(keys.length)] = random.next();
}
