import type { Stay } from './docks.ts';
import type { Instance } from './instance.ts';
import { withSetting } from './vehicle-type.ts';

type List = Float64Array | Int32Array | Uint8Array;

/** Some of the orders, numbered as they are listed, with `counts` vehicles of each type, beside other trucks' `stays`. */
export function restrict(
  instance: Instance,
  orders: readonly number[],
  counts: readonly number[],
  stays: readonly Stay[] = [],
): Instance {
  const places = [...new Set(orders.flatMap((order) => [instance.supplier[order], instance.destination[order]]))];
  const { locks, company, docks } = instance;
  const nodes = [...places, instance.start, instance.end];
  const stride = nodes.length;
  const ofOrders = <Values extends List>(values: Values): Values =>
    values.slice(0, orders.length).map((_, at) => values[orders[at]]) as Values;
  const ofPlaces = (values: Float64Array): Float64Array => Float64Array.from(nodes, (node) => values[node]);
  const placesOf = (values: Int32Array): Int32Array => ofOrders(values).map((place) => places.indexOf(place));
  const ofLegs = (values: Float64Array): Float64Array =>
    new Float64Array(stride * stride).map(
      (_, leg) => values[nodes[Math.floor(leg / stride)] * instance.stride + nodes[leg % stride]],
    );
  return {
    ...instance,
    orders: orders.map((order) => instance.orders[order]),
    places: places.map((place) => instance.places[place]),
    types: instance.types.map((type, index) =>
      withSetting(type, {
        count: Math.min(counts[index], orders.length),
        metres: ofOrders(type.metres),
        lanePrice: type.lanePrice && ofOrders(type.lanePrice),
        legCost: ofLegs(type.legCost),
        legMinutes: ofLegs(type.legMinutes),
        legKm: type.legKm && ofLegs(type.legKm),
        hours: type.hours && places.map((place) => type.hours?.[place] ?? null),
        traffic: type.traffic && type.traffic.among(nodes),
      }),
    ),
    locks: locks && { ...locks, truckOf: ofOrders(locks.truckOf) },
    company: company && {
      ...company,
      groupOf: ofOrders(company.groupOf),
      classOf: ofOrders(company.classOf),
      isDirect: ofOrders(company.isDirect),
    },
    docks: docks && {
      limits: ofPlaces(docks.limits),
      booked: [...docks.booked, ...stays]
        .map((stay) => ({ ...stay, place: places.indexOf(stay.place) }))
        .filter(({ place }) => place >= 0),
    },
    start: stride - 2,
    end: stride - 1,
    stride,
    stopMinutes: ofPlaces(instance.stopMinutes),
    supplier: placesOf(instance.supplier),
    destination: placesOf(instance.destination),
    pickupFrom: ofOrders(instance.pickupFrom),
    pickupBy: ofOrders(instance.pickupBy),
    deliverFrom: ofOrders(instance.deliverFrom),
    deliverBy: ofOrders(instance.deliverBy),
    pickupDay: ofOrders(instance.pickupDay),
    deliveryDay: ofOrders(instance.deliveryDay),
    loadMinutes: ofOrders(instance.loadMinutes),
    unloadMinutes: ofOrders(instance.unloadMinutes),
    kg: ofOrders(instance.kg),
    costFactor: ofOrders(instance.costFactor),
    isEmpties: ofOrders(instance.isEmpties),
    rank: ofOrders(instance.rank),
    skipCost: ofOrders(instance.skipCost),
  };
}

export const withoutDocks = (instance: Instance): Instance =>
  instance.docks
    ? { ...instance, docks: null, types: instance.types.map((type) => withSetting(type, { meetsDocks: false })) }
    : instance;
