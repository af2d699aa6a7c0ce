import { withTrip } from '../with-trip.ts';

const ofPlanOrTruck = {
  'order-missing': 'Order {{order}} is neither collected nor listed as unplanned.',
  'order-repeated': 'Order {{order}} stands in the plan {{times}} times.',
  'unknown-order': 'There is no order {{order}}.',
  'unknown-vehicle': 'Truck {{route}}: there is no vehicle type {{truck}} for milk runs.',
  'fleet-count': 'The plan uses {{used}} of vehicle type {{truck}}; its count is {{limit}}.',
  'total-cost': 'The cost is given as {{stated, money}}; the routes add up to {{actual, money}}.',
  'lower-bound': 'The lower bound, {{stated, money}}, is above the cost, {{actual, money}}.',
  'shift-end': 'Truck {{route}} ends {{minutes, decimal}} min after its shift, which ends at {{limit, clock}}.',
  'shift-length': 'Truck {{route}} is out {{minutes, decimal}} min longer than its longest shift, {{limit}} min.',
  'total-with-skipped':
    'The cost is given as {{stated, money}}; the routes and the skipped orders add up to {{actual, money}}.',
  'not-skippable': 'Order {{order}} is left to a courier, but it has no skip_cost.',
  'skip-cost': 'Order {{order}}: the courier’s price is given as {{stated, money}}; it is {{actual, money}}.',
  'trip-numbers': 'Truck {{route}}: its trips are numbered {{trips}}; they must count up from 1.',
  'max-trips': 'Truck {{route}} drives {{trips}} trips; its type may drive {{limit}}.',
  'max-driving': 'Truck {{route}} drives {{minutes, decimal}} min longer than it may in a day, {{limit}} min.',
  'max-km': 'Truck {{route}} drives {{km, decimal}} km; its type may drive {{limit, decimal}} in a day.',
  'truck-unlisted': 'Truck {{route}} must stand in the list of trucks once, with vehicle type {{truck}}.',
  'truck-idle': 'Truck {{route}} stands in the list of trucks, but has no route.',
  'truck-set-off': 'Truck {{route}} is said to set off at {{stated, clock}}; it sets off at {{actual, clock}}.',
  'truck-finish': 'Truck {{route}} is said to finish at {{stated, clock}}; it finishes at {{actual, clock}}.',
  'truck-km': 'Truck {{route}} is said to drive {{stated, decimal}} km; it drives {{actual, decimal}}.',
  'truck-cost': 'Truck {{route}}: its day’s cost is given as {{stated, money}}; its trips add up to {{actual, money}}.',
};

const ofTrip = {
  'unknown-place': 'Truck {{route}}, stop {{stop}}: there is no place {{place}}.',
  'empty-route': 'Truck {{route}} has no stops.',
  'idle-stop': 'Truck {{route}}, stop {{stop}}: nothing is collected or delivered at {{place}}.',
  'wrong-supplier':
    'Truck {{route}}, stop {{stop}}: {{order}} is collected at {{place}}, but its supplier is {{expected}}.',
  'wrong-destination':
    'Truck {{route}}, stop {{stop}}: {{order}} is delivered to {{place}}, but its destination is {{expected}}.',
  'not-aboard': 'Truck {{route}}, stop {{stop}}: {{order}} is delivered without being aboard.',
  'not-delivered': 'Truck {{route}}: {{order}} is collected and never delivered.',
  'collect-first': 'Truck {{route}}, stop {{stop}}: collects at {{place}} after a delivery.',
  'repeat-visit': 'Truck {{route}}, stop {{stop}}: visits {{place}} a second time.',
  'no-road': 'Truck {{route}}: nothing gives the distance from {{from}} to {{to}}.',
  'arrive-time': 'Truck {{route}}, stop {{stop}}: arrival is given as {{stated, clock}}; it is {{actual, clock}}.',
  'begin-time':
    'Truck {{route}}, stop {{stop}}: work is said to begin at {{stated, clock}}; it begins at {{actual, clock}}.',
  'leave-time':
    'Truck {{route}}, stop {{stop}}: it is said to leave at {{stated, clock}}; it leaves at {{actual, clock}}.',
  opens:
    'Truck {{route}}, stop {{stop}}: begins at {{place}} {{minutes, decimal}} min before it opens at {{limit, clock}}.',
  ready:
    'Truck {{route}}, stop {{stop}}: loads {{order}} {{minutes, decimal}} min before it is ready at {{limit, clock}}.',
  'deliver-from':
    'Truck {{route}}, stop {{stop}}: unloads {{order}} {{minutes, decimal}} min before it is wanted at {{limit, clock}}.',
  closes:
    'Truck {{route}}, stop {{stop}}: begins at {{place}} {{minutes, decimal}} min after it closes at {{limit, clock}}.',
  'pickup-by':
    'Truck {{route}}, stop {{stop}}: loads {{order}} {{minutes, decimal}} min after its last pickup time, {{limit, clock}}.',
  due: 'Truck {{route}}, stop {{stop}}: unloads {{order}} {{minutes, decimal}} min after it is due at {{limit, clock}}.',
  'max-stops': 'Truck {{route}} makes {{stops}} stops; its type may make {{limit}}.',
  'route-cost': 'Truck {{route}}: the cost is given as {{stated, money}}; it is {{actual, money}}.',
  payload: 'Truck {{route}}, stop {{stop}}: {{over, decimal}} kg over the payload.',
  'deck-length':
    'Truck {{route}}, stop {{stop}}: the load needs {{needed, decimal}} m of deck; there is {{deck, decimal}}.',
  'pallet-too-big': 'Truck {{route}}: the pallets of {{order}} are too long or too high for it.',
  'pallet-count': 'Truck {{route}}: {{placed}} pallets of {{order}} are placed; it carries {{pallets}}.',
  'outside-deck': 'Truck {{route}}: a pallet of {{order}} sticks out of the load space.',
  'rows-together': 'Truck {{route}}: the pallets of {{order}} do not stand together in {{rows}} rows.',
  'stack-height': 'Truck {{route}}: {{order}} is stacked more than {{high}} high.',
  'pallet-overlap': 'Truck {{route}}: two pallets of {{order}} overlap.',
  unsupported: 'Truck {{route}}: a pallet of {{order}} stands neither on the floor nor on another.',
  'floor-first': 'Truck {{route}}: a row of {{order}} is not filled from the floor up.',
  'shared-deck': 'Truck {{route}}: {{order}} and {{other}} use the same stretch of deck at once.',
  'trip-vehicle': 'Truck {{route}}: the vehicle type is {{other}}, but that of its first trip is {{truck}}.',
  'place-access': 'Truck {{route}}, stop {{stop}}: vehicle type {{truck}} may not stop at {{place}}.',
  'place-feature': 'Truck {{route}}, stop {{stop}}: {{place}} needs {{feature}}, which vehicle type {{truck}} lacks.',
  'order-feature': 'Truck {{route}}, stop {{stop}}: {{order}} needs {{feature}}, which vehicle type {{truck}} lacks.',
  product: 'Truck {{route}}, stop {{stop}}: {{order}} is {{product}}, which vehicle type {{truck}} may not carry.',
  'goods-conflict':
    'Truck {{route}}, stop {{stop}}: {{order}} ({{goods}}) may not be aboard with {{other}} ({{otherGoods}}).',
  direct: 'Truck {{route}}: {{order}} must go direct, but shares the trip with {{other}}.',
  together: 'Truck {{route}}: {{order}} rides without {{other}}, which must be on the same trip.',
  closed: 'Truck {{route}}, stop {{stop}}: begins at {{place}} at {{time, clock}}, outside its opening hours.',
  'closed-today': 'Truck {{route}}, stop {{stop}}: {{place}} is closed on this day.',
  'zone-closed':
    'Truck {{route}}, stop {{stop}}: begins at {{place}} at {{time, clock}}, when zone {{zone}} is closed to vehicle type {{truck}}.',
  break:
    'Truck {{route}}, stop {{stop}}: begins at {{place}} {{minutes, decimal}} min before the driver’s break ends at {{limit, clock}}.',
  docks:
    'Truck {{route}}, stop {{stop}}: at {{time, clock}}, trucks {{trucks}} are at work at {{place}} at once; it has docks for {{limit}}.',
};

export const ruleText = {
  rule: { ...ofPlanOrTruck, ...ofTrip },
  tripRule: { ...ofPlanOrTruck, ...withTrip(ofTrip, ', trip {{trip}}') },
};
