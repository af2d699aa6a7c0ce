import { order, tour, trip, truckType } from '../../support/hand-day.ts';

/** 80 km, back at 9:50. */
export const ONE_TRIP = [trip(180, 'A 490 +o1, B 510 +o2, P 540 -o1 -o2')];
/** 40 and 80 km, back at 11:00. */
export const TWO_TRIPS = tour(trip(140, 'A 490 +o1, P 530 -o1'), trip(80, 'B 580 +o2, P 610 -o2'));
export const TWO_TRUCKS = [trip(180, 'A 490 +o1, P 530 -o1'), trip(180, 'B 500 +o2, P 530 -o2')];

export const LISTED = { number: 1, vehicleType: 'truck', setOff: 480, finish: 660, km: 120, cost: 220 };
const listing = (figures) => ({ routes: TWO_TRIPS, trucks: [{ ...LISTED, ...figures }] });
const skipping = (cost) => ({ routes: TWO_TRUCKS.slice(0, 1), skipped: [{ order: 'o2', cost }] });
const secondTrip = (marks) => [TWO_TRIPS[0], { ...TWO_TRIPS[1], ...marks }];

export const hours = (place, opens, closes, cells = {}) => ({ place, opens, closes, ...cells });

export const CLASHING = {
  o1: { goods_class: 'food' },
  o2: { goods_class: 'acid' },
  goods_conflicts: [{ goods_class: 'food', other: 'acid' }],
};

/** For each rule of a truck's whole day: a site and a plan that break it alone, and the message. */
export const dayBreaches = {
  'total-with-skipped': [
    { site: { o2: { skip_cost: 30 } }, ...skipping(30), cost: 180 },
    'The cost is given as 180.00; the routes and the skipped orders add up to 210.00.',
  ],
  'not-skippable': [skipping(0), 'Order o2 is left to a courier, but it has no skip_cost.'],
  'skip-cost': [{ site: { o2: { skip_cost: 30 } }, ...skipping(20) }, 'given as 20.00; it is 30.00'],
  'trip-numbers': [{ routes: secondTrip({ trip: 3 }) }, 'Truck 1: its trips are numbered 1, 3'],
  'trip-vehicle': [
    { site: { vehicle_types: [truckType('truck'), truckType('van')] }, routes: secondTrip({ vehicleType: 'van' }) },
    'Truck 1, trip 2: the vehicle type is van',
  ],
  'max-trips': [{ site: { truck: { max_trips: 1 } }, routes: TWO_TRIPS }, 'Truck 1 drives 2 trips'],
  'max-driving': [{ site: { truck: { max_driving_min: 115 } }, routes: TWO_TRIPS }, 'Truck 1 drives 5 min longer'],
  'max-km': [{ site: { truck: { max_km: 119 } }, routes: TWO_TRIPS }, 'Truck 1 drives 120 km; its type may drive 119'],
  'truck-unlisted': [listing({ vehicleType: 'van' }), 'Truck 1 must stand in the list of trucks once'],
  'truck-idle': [{ routes: TWO_TRIPS, trucks: [LISTED, { ...LISTED, number: 4 }] }, 'Truck 4 stands in the list'],
  'truck-set-off': [listing({ setOff: 470 }), 'set off at 07:50; it sets off at 08:00'],
  'truck-finish': [listing({ finish: 620 }), 'finish at 10:20; it finishes at 11:00'],
  'truck-km': [listing({ km: 80 }), 'drive 80 km; it drives 120'],
  'truck-cost': [listing({ cost: 140 }), 'given as 140.00; its trips add up to 220.00'],
  'place-access': [
    { site: { vehicle_types: [truckType('truck'), truckType('van')], B: { vehicle_types: 'van' } } },
    'Truck 1, stop 2: vehicle type truck may not stop at B.',
  ],
  'place-feature': [{ site: { P: { needs: 'lift|ramp' }, truck: { features: 'ramp' } } }, 'stop 3: P needs lift,'],
  'order-feature': [
    { site: { o2: { needs: 'chilled' } }, routes: TWO_TRIPS },
    'Truck 1, trip 2, stop 1: o2 needs chilled, which vehicle type truck lacks.',
  ],
  product: [
    { site: { products: [{ id: 'milk' }, { id: 'nuts' }], truck: { products: 'nuts' }, o1: { part: 'milk' } } },
    'o1 is milk, which vehicle type truck may not carry',
  ],
  'goods-conflict': [{ site: CLASHING }, 'stop 2: o2 (acid) may not be aboard with o1 (food)'],
  direct: [{ site: { o2: { direct: true } } }, 'o2 must go direct, but shares the trip with o1'],
  together: [
    {
      site: { orders: ['o1', 'o2'].map((id) => order(id, 'A', 'P', { together: 'kit' })) },
      routes: TWO_TRUCKS.slice(0, 1),
      unplanned: [{ order: 'o2', reason: '' }],
    },
    'Truck 1: o1 rides without o2',
  ],
  closed: [
    { site: { opening_hours: [hours('P', 360, 535), hours('P', 600, 900)] } },
    'stop 3: begins at P at 09:00, outside its opening hours',
  ],
  'closed-today': [
    { site: { opening_hours: [hours('B', 0, 900, { weekdays: 'tue-sun' })] } },
    'B is closed on this day',
  ],
  'zone-closed': [
    { site: { opening_hours: [hours('city', 1320, 360, { vehicle_type: 'truck' })] } },
    'at 09:00, when zone city is closed to vehicle type truck',
  ],
  docks: [
    { site: { P: { docks: 1 } }, routes: [TWO_TRUCKS[0], trip(180, 'B 505 +o2, P 535 -o2')] },
    'Truck 2, stop 2: at 08:55, trucks 1, 2 are at work at P at once; it has docks for 1.',
  ],
};
