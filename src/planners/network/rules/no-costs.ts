/** A network in which nothing costs anything, so that every plan is as good as any other. */
import type { Message } from '../../../core/text/message.ts';
import { candidatesOf, costOfSending, type NetworkProblem } from '../model.ts';

export function noCostWarnings(problem: NetworkProblem): Message[] {
  const { demand, vehicles, roads } = problem;
  const hasCosts =
    candidatesOf(problem).some(({ openCost }) => openCost > 0) ||
    [...vehicles.values()].some(
      (vehicle) => costOfSending(vehicle) > 0 || vehicle.cost_per_km > 0 || roads.hasTariffs(vehicle),
    );
  return hasCosts || demand.length === 0 ? [] : [{ key: 'network.noCosts' }];
}
