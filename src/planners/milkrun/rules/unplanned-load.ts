/** Why no truck may take an order, whatever the time: its size, its needs, or its places. */
import { leastBy, nameOf } from '../../../core/collections.ts';
import type { Place } from '../../../core/legs.ts';
import { TOLERANCE } from '../../../core/planner.ts';
import type { Message } from '../../../core/text/message.ts';
import { allows, listOf, type MilkrunProblem, type Order, type VehicleType, weightOf } from '../model.ts';
import { mayCarry } from './access.ts';
import { deckNeeded, mostPallets } from './stacking.ts';

const hasRoom = (type: VehicleType, { pallet, pallet_kg }: Order, pallets: number): boolean =>
  mostPallets(pallet, pallet_kg, type) >= pallets;

export const takes = (type: VehicleType, order: Order): boolean =>
  type.count > 0 && mayCarry(type, order) && hasRoom(type, order, order.pallets);

export const namesOf = (types: VehicleType[]): string => types.map(nameOf).join(', ');

/** For an order that no type `takes`. */
export function explainLoad({ vehicleTypes }: MilkrunProblem, order: Order): Message {
  const all = [...vehicleTypes.values()];
  const here = all.filter((type) => type.count > 0);
  if (here.length === 0) return { key: 'milkrun.why.noTrucks' };
  const holdsOne = (type: VehicleType): boolean => hasRoom(type, order, 1);
  const allowed = here.filter((type) => mayCarry(type, order));
  // Where one pallet fits a truck that is here, splitting is the remedy at hand.
  if (allowed.some(holdsOne)) return explainSize(order, allowed);

  const barred = here.filter(holdsOne);
  const absent = all.filter((type) => holdsOne(type) && mayCarry(type, order));
  if (absent.length > 0) {
    return {
      key: `milkrun.why.${barred.length > 0 ? 'allowedAway' : 'trucksAway'}`,
      params: { trucks: namesOf(absent) },
    };
  }
  if (barred.length === 0) return explainSize(order, here);
  const lacks = barred.map((type) => lacksOf(type, order));
  // What bars every type is the cause that the dispatcher must hear of.
  const isCommon = ({ key, params }: Message): boolean =>
    lacks.every((others) => others.some((other) => other.key === key && other.params?.feature === params?.feature));
  const fewest = leastBy(lacks, (each) => each.length);
  return fewest.find(isCommon) ?? fewest[0];
}

function lacksOf(type: VehicleType, order: Order): Message[] {
  const truck = nameOf(type);
  const { product } = order;
  const missing = (needs: string | null): string[] =>
    listOf(needs).filter((feature) => !listOf(type.features).includes(feature));
  const lacksAt = (place: Place): Message[] => {
    const name = nameOf(place);
    const lacks = missing(place.needs).map((feature): Message => ({
      key: 'milkrun.why.placeFeature',
      params: { name, feature, truck },
    }));
    return allows(place.vehicle_types, type.id)
      ? lacks
      : [{ key: 'milkrun.why.noAccess', params: { name, truck } }, ...lacks];
  };
  const lacks = missing(order.needs).map((feature): Message => ({
    key: 'milkrun.why.noFeature',
    params: { feature, truck },
  }));
  if (product !== null && !allows(type.products, product)) {
    lacks.push({ key: 'milkrun.why.noProduct', params: { product, truck } });
  }
  return [...lacks, ...lacksAt(order.supplier), ...lacksAt(order.destination)];
}

function explainSize(order: Order, types: VehicleType[]): Message {
  const { pallet } = order;
  const needed = (type: VehicleType): number => deckNeeded(pallet, order.pallets, type);
  const takePallet = types.filter((type) => deckNeeded(pallet, 1, type) <= type.length_m + TOLERANCE);
  if (takePallet.length === 0) {
    const size = { length: pallet.length_m, width: pallet.width_m, height: pallet.height_m };
    return { key: 'milkrun.why.palletTooBig', params: { pallet: nameOf(pallet), ...size } };
  }
  const longEnough = takePallet.filter((type) => needed(type) <= type.length_m + TOLERANCE);
  const strongest = Math.max(...takePallet.map((type) => type.payload_kg));
  if (order.pallet_kg > strongest + TOLERANCE) {
    return { key: 'milkrun.why.palletTooHeavy', params: { kg: order.pallet_kg, payload: strongest } };
  }
  if (longEnough.length > 0) {
    const payload = Math.max(...longEnough.map((type) => type.payload_kg));
    return { key: 'milkrun.why.tooHeavy', params: { kg: weightOf(order), payload } };
  }
  const roomiest = leastBy(takePallet, (type) => needed(type) - type.length_m);
  const params = { needed: needed(roomiest), truck: nameOf(roomiest), deck: roomiest.length_m };
  return { key: 'milkrun.why.tooLong', params };
}
