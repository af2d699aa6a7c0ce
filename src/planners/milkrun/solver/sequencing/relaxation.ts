import type { Instance } from '../../rules/instance.ts';
import { isMonotone, withOnlyRules, withSetting } from '../../rules/vehicle-type.ts';
import { CollectFirstSequencer } from './collect-first.ts';
import { InterleavedSequencer } from './interleaved.ts';
import type { Sequencer } from './sequencer.ts';

/**
 * The instance with every leg as cheap and as quick as any path makes it, no locks or rules of company, and of the optional rules only
 * those that `keeps` names. There, another order never makes a tour cheaper or earlier, which every bound relies on;
 * and no tour costs more than it really does. If that changes nothing, it is the instance itself.
 */
export function relax(instance: Instance, keeps = isMonotone): Instance {
  const shortest = (legs: Float64Array): Float64Array => shortestPaths(legs, instance);
  const types = instance.types.map((type) =>
    withSetting(withOnlyRules(type, keeps), { legCost: shortest(type.legCost), legMinutes: shortest(type.legMinutes) }),
  );
  const isSame = (legs: Float64Array, paths: Float64Array): boolean =>
    legs.every((leg, at) => paths[at] >= leg * (1 - 1e-12));
  const changesNothing = instance.types.every(
    ({ row, legCost, legMinutes }, index) =>
      row === types[index].row && isSame(legCost, types[index].legCost) && isSame(legMinutes, types[index].legMinutes),
  );
  // Where stops interleave, the relaxed instance also drops the rule of the unbroken stretch.
  return changesNothing && instance.collectFirst && !instance.locks && !instance.company
    ? instance
    : { ...instance, types, locks: null, company: null };
}

function shortestPaths(legs: Float64Array, { places, stride }: Instance): Float64Array {
  const paths = legs.slice();
  for (let via = 0; via < places.length; via++) {
    const viaRow = via * stride;
    for (let row = 0; row < paths.length; row += stride) {
      const toVia = paths[row + via];
      for (let to = 0; to < stride; to++) {
        const length = toVia + paths[viaRow + to];
        if (length < paths[row + to]) paths[row + to] = length;
      }
    }
  }
  return paths;
}

/** `relaxed` is asked for only if it is needed. It may be `instance` itself. */
export function sequencerFor(instance: Instance, relaxed: () => Instance): Sequencer {
  return instance.collectFirst ? new CollectFirstSequencer(instance) : new InterleavedSequencer(instance, relaxed());
}
