export const ruleText = {
  rule: {
    'order-missing': 'Order {{order}} is neither collected nor listed as unplanned.',
    'order-repeated': 'Order {{order}} stands in the plan {{times}} times.',
    'unknown-order': 'There is no order {{order}}.',
    'unknown-vehicle': 'Truck {{route}}: there is no vehicle type {{truck}} for milk runs.',
    'unknown-place': 'Truck {{route}}, stop {{stop}}: there is no place {{place}}.',
    'fleet-count': 'The plan uses {{used}} of vehicle type {{truck}}; its count is {{limit}}.',
    'total-cost': 'The cost is given as {{stated, money}}; the routes add up to {{actual, money}}.',
    'lower-bound': 'The lower bound, {{stated, money}}, is above the cost, {{actual, money}}.',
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
    'shift-end': 'Truck {{route}} ends {{minutes, decimal}} min after its shift, which ends at {{limit, clock}}.',
    'shift-length': 'Truck {{route}} is out {{minutes, decimal}} min longer than its longest shift, {{limit}} min.',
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
  },
};
